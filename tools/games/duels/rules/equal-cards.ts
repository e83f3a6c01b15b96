import { gameName } from "../identity.js";
import { lookalikeRule } from "./support/lookalike-rule.js";

export const equalCards = lookalikeRule({
  id: "equal-cards",
  doc: "No two cards are equal but for layout, comments, `FILENAME` and `MULTIVERSEID`. They are never merged, since decks name them.",
  shared: ({ content }) => content,
  apart: ({ filename }) => gameName(filename),
  explain: (_card, first) => ({
    message: `This card is the same as ${first.place.file}, but for its FILENAME and MULTIVERSEID.`,
    hint: "Decks may name either, so they are not merged. Remove one if no deck needs it.",
  }),
});
