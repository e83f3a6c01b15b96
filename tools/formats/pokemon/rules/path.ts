import type { FileRule } from "../../../dataset/rule.js";
import type { RawCard } from "../card.js";
import { pathMismatches } from "../placement.js";

export const path: FileRule<RawCard> = {
  id: "path",
  severity: "error",
  scope: "file",
  doc: "A card's folder and file name agree with its `lang` and `cardID`, or with its number if it has no `cardID`.",
  check: (card, file) => pathMismatches(card, file).map(({ field, ...words }) => ({ ...file.at(field), ...words })),
};
