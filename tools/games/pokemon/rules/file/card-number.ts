import { quote } from "../../../../util/wording.js";
import { isAltSet } from "../../card.js";
import { partsOf } from "../../collector-number.js";
import { printingOf } from "../../names.js";
import { cardRule } from "../support/card-rule.js";

export const cardNumber = cardRule({
  id: "card-number",
  severity: "warning",
  doc: "An imported card's collector number is the number in its `cardID`, alt sets aside.",
  reads: ["collector_number", "ext"],
  *check({ collector_number: number, ext }, file) {
    const inId = /_(\d+)(_[a-z]\w*)?$/.exec(ext?.tcgl?.cardID ?? "")?.[1];
    if (!number || inId === undefined || isAltSet(file.set) || Number(inId) !== Number(printingOf(file.name))) return;
    // Where the parts disagree among themselves, that is the finding.
    const agrees = (text: string) => partsOf(text).numeric === Number(inId);
    if (number.numeric === Number(inId) || agrees(number.full) || agrees(number.numerator)) return;
    yield {
      path: ["collector_number", "full"],
      message: `The collector number is ${quote(number.full)}, but the cardID says that this is card ${inId}.`,
      hint: 'Correct the number. If this is a new card made from a copy, rename it and remove "ext" and "images".',
    };
  },
});
