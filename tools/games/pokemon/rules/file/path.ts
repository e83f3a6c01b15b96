import type { FileRule } from "../../../rule.js";
import type { RawCard } from "../../card.js";
import { mismatchesOf } from "../../placement.js";
import { knownValues } from "../../shape.js";
import { filesWhere } from "../support/card-rule.js";

export const path: FileRule<RawCard> = {
  id: "path",
  severity: "error",
  scope: "file",
  doc: "A card's folder and file name agree with its `lang` and `cardID`, or with its number if it has no `cardID`.",
  suspectsIn: filesWhere(({ isInPlace }) => !isInPlace),
  check: (card, file, set) =>
    mismatchesOf(card, file, set)
      // A misnamed folder is one mistake, however many cards are in it, and has a rule of its own.
      .filter(({ field }) => field[0] !== "lang" || knownValues("lang").includes(file.lang))
      .map(({ field, ...words }) => ({ ...file.at(field), ...words })),
};
