import { groupsBy } from "../../../util/collections.js";
import { quote, quoteWhole } from "../../../util/wording.js";
import type { SetRule } from "../../rule.js";
import { FILENAME, filenameOf, fitsPath, gameName, merge } from "../identity.js";
import { duelsCardsOf, type DuelsFile } from "./support/cards-of.js";

export const sameFilename: SetRule = {
  id: "same-filename",
  severity: "error",
  scope: "set",
  doc: "No two cards of a set have the same `FILENAME`, in any letter case.",
  // One of the two cannot match its file's name, and the general rule has less to say.
  supersedes: ["path", "duplicate"],
  check(set) {
    const named = duelsCardsOf(set).filter(({ card }) => filenameOf(card));
    return groupsBy(named, ({ card }) => gameName(filenameOf(card) ?? "")).flatMap((files) => {
      const fits = (file: DuelsFile) => Number(fitsPath(file.card, file));
      const [first, ...copies] = files.sort((a, b) => fits(b) - fits(a) || a.name.length - b.name.length);
      return copies.map((file) => ({
        ...file.at(FILENAME),
        message: `The FILENAME ${quote(filenameOf(file.card))} is also that of ${first.path}, ${merge(first.card, file.card).card ? "which is the same card" : "which differs"}.`,
        hint: `If this is a new card, change it to ${quoteWhole(file.name)}. Otherwise remove one. cardstock dedupe compares them.`,
        related: [{ file: first.path, line: first.at(FILENAME).line }],
      }));
    });
  },
};
