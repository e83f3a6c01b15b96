import { entryOf } from "../../../../dataset/record.js";
import type { SetRule } from "../../../rule.js";
import { leadOf, printingsOf } from "../../printing.js";
import { problemOf } from "../support/card-rule.js";

export const droppedPrinting: SetRule = {
  id: "dropped-printing",
  severity: "warning",
  scope: "printing",
  doc: "A printing that was imported is still in some source. Its files stay when it is not, since a source can lose a card by mistake.",
  check: (set) =>
    printingsOf(set)
      .filter(({ name }) => entryOf(set, `printings ${name}`)?.dropped)
      .map(({ variants }) =>
        problemOf(leadOf(variants).file, {
          path: ["name"],
          message: "No source has this card any more, or none gives enough of it.",
          hint: "If it was never printed, delete its files.",
        }),
      ),
};
