import { setInfoPath } from "../../../../dataset/layout.js";
import type { SetInfo } from "../../../../generated/dataset.js";
import type { SchemaProblem } from "../../../../util/json/schema-errors.js";
import { LOOKALIKES } from "../../../../util/json/value-errors.js";
import { textAt, valueAt } from "../../../../util/json/value.js";
import { quote } from "../../../../util/wording.js";
import type { FileRule } from "../../../rule.js";
import type { RawCard } from "../../card.js";
import { derivedPart } from "../../collector-number.js";
import { declarableAs, declaredAt } from "../../declared.js";
import { knownValues, patternAt, spellingOf, takesNumber } from "../../shape.js";
import { tidy } from "../../tidy.js";
import { variantOf } from "../../variant.js";
import { filesWhere } from "../support/card-rule.js";

export const schema: FileRule<RawCard> = {
  id: "schema",
  severity: "error",
  scope: "file",
  doc: "A file has the fields and values that its schema allows. A card may also use the values that its set declares.",
  fixes:
    'Corrects the letter case and spacing of a fixed value, `x` for `×`, and `"70"` for `70`. Fills in the parts of a collector number that follow from the others.',
  suspectsIn: filesWhere(({ problems }) => problems.length > 0),
  check: (card, file, set) =>
    variantOf(file, set).problems.map((problem) => {
      const { path, part, keyword, message, hint } = problem;
      const place = { ...file.at(path, part), field: path };
      const value = onlyAnswer(problem, card, set.info);
      if (value !== undefined) return { ...place, message, hint, repair: [{ path, value }] };

      const written = valueAt(card, ...path);
      const field = keyword === "enum" ? declarableAs(path, written) : undefined;
      if (field === undefined) return { ...place, message, hint };
      const declaration = `"declared": { ${quote(field)}: [${quote(written)}] }`;
      const advice = `If it is really new, add ${declaration} to ${setInfoPath(set.key)}. --declare does that, with cardstock accept or edit.`;
      return { ...place, message, hint: `${hint ?? ""} ${advice}` };
    }),
};

/** The value that a field must be meant to have. A mere likeness, as in "did you mean", is not enough. */
function onlyAnswer({ path, keyword }: SchemaProblem, card: RawCard, info: SetInfo): unknown {
  const written = textAt(card, ...path);
  if (written === undefined) return path[0] === "collector_number" ? derivedPart(card, path[1]) : undefined;
  const typed = tidy(written);
  const unlessSame = (value: unknown) => (value === written ? undefined : value);
  switch (keyword) {
    case "type":
      return takesNumber(path) && /^\d{1,15}$/.test(typed) ? Number(typed) : undefined;
    case "enum": {
      const meant = spellingOf(textAt(LOOKALIKES, typed) ?? typed);
      const allowed = [...knownValues(...path), ...declaredAt(path, info)];
      return unlessSame(allowed.find((value) => spellingOf(String(value)) === meant));
    }
    case "pattern":
      return [typed, typed.replace(/[a-z]/g, (letter) => letter.toUpperCase())].find((it) => patternAt(path)?.test(it));
    default:
      return undefined;
  }
}
