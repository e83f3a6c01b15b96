import { quote } from "../../../util/wording.js";
import { gameName } from "../identity.js";
import { lookalikeRule } from "./support/lookalike-rule.js";

export const overridden = lookalikeRule({
  id: "overridden",
  doc: "No two sets have a card with the same `FILENAME`. With both mods installed, one would silently replace the other's card.",
  shared: ({ filename }) => gameName(filename),
  apart: ({ set }) => set,
  explain: ({ filename, content }, first) => ({
    message: `The FILENAME ${quote(filename)} is also that of ${first.place.file}, ${content === first.content ? "which is the same card" : "which differs"}. With both mods installed, one silently overrides the other.`,
    hint: "Give one of them a FILENAME of its own, or keep the card in one set.",
  }),
});
