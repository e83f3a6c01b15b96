import { entryOf } from "../../../../dataset/record.js";
import { preferring, REPORT_LANGUAGE } from "../../../../dataset/report-language.js";
import type { PrintingRule } from "../../../rule.js";
import { printingOf } from "../../names.js";
import { problemOf } from "../support/card-rule.js";

export const droppedPrinting: PrintingRule = {
  id: "dropped-printing",
  severity: "warning",
  scope: "printing",
  doc: "A printing that was imported is still in some source. Its files stay when it is not, since a source can lose a card by mistake.",
  check(files, set) {
    const isDropped = entryOf(set, `printings ${printingOf(files[0]?.name ?? "")}`)?.dropped;
    const file = isDropped ? preferring(files, REPORT_LANGUAGE) : undefined;
    const message = "No source has this card any more, or none gives enough of it.";
    const hint = "If it was never printed, delete its files.";
    return file ? [problemOf(file, { path: ["name"], message, hint })] : [];
  },
};
