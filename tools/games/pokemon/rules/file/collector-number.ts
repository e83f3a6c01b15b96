import { quote } from "../../../../util/wording.js";
import { isRegular, partsOf } from "../../collector-number.js";
import { printingOf } from "../../names.js";
import { tidy } from "../../tidy.js";
import { cardRule, type FieldProblem } from "../support/card-rule.js";

export const collectorNumber = cardRule({
  id: "collector-number",
  severity: "error",
  doc: "The `numerator`, `denominator` and `numeric` of a collector number are the parts of its `full`.",
  fixes: "Derives a part from `full`, where another part or the file's name bears `full` out.",
  reads: ["collector_number"],
  *check({ collector_number: number }, file) {
    if (!number) return;
    const { full, numeric } = number;
    const [numerator, denominator] = [tidy(number.numerator), number.denominator && tidy(number.denominator)];
    const parts = partsOf(full);
    const mismatch = (part: keyof typeof parts, isCertain: boolean): FieldProblem => {
      const path = ["collector_number", part];
      const state = number[part] === undefined ? "is missing" : `is ${quote(number[part])}`;
      const derived = parts[part] === undefined ? "has none" : `makes it ${quote(parts[part])}`;
      return {
        path,
        message: `The collector number's ${quote(part)} ${state}, but ${quote(full)} ${derived}.`,
        hint: `Copy "full" from the card, and then make ${quote(part)} match it.`,
        repair: isCertain && isRegular(full) ? [{ path, value: parts[part] }] : undefined,
      };
    };

    const isNamedForFull = isSameNumber(printingOf(file.name), parts.numerator);
    const isNumericRight = numeric === (parts.numeric ?? numeric);
    if (numerator !== parts.numerator) {
      const isFullWrong = !isNumericRight && numeric === partsOf(numerator).numeric;
      if (isFullWrong) {
        const message = `The collector number is ${quote(full)} in full, but its numerator is ${quote(numerator)}.`;
        yield { path: ["collector_number", "full"], message, hint: "Correct the one that the card does not show." };
        return;
      }
      const isPadding = isSameNumber(numerator, parts.numerator);
      yield mismatch(
        "numerator",
        isPadding ? lacksZeros(numerator, parts.numerator) : isNumericRight && isNamedForFull,
      );
    }
    if (!isNumericRight) yield mismatch("numeric", numerator === parts.numerator);
    if (denominator !== parts.denominator) {
      yield mismatch("denominator", denominator === undefined || lacksZeros(denominator, parts.denominator ?? ""));
    }
  },
});

function isSameNumber(a: string, b: string): boolean {
  return a.replace(/^0+/, "") === b.replace(/^0+/, "");
}

/** People leave zeros out, and do not make them up. */
function lacksZeros(written: string, printed: string): boolean {
  return isSameNumber(written, printed) && written.length < printed.length;
}
