import { cached } from "../../../../dataset/collections.js";
import { listAt, textAt, type FieldPath } from "../../../../dataset/json/value.js";
import type { FileRule, RuleInfo } from "../../../../dataset/rule.js";
import { capitalize } from "../../../../dataset/wording.js";
import type { RawCard } from "../../card.js";
import { fieldName } from "../../field-names.js";

/** A `name` is the card's or an attack's, and a `line` is any other field of one line. */
type Role = "name" | "line" | "rules" | "flavor";

/** One field of printed text. */
interface Passage {
  text: string;
  path: FieldPath;
  role: Role;
  lang: string;
}

interface TextFault {
  /** What the text does, such as "ends in a space". */
  clause: string;
  hint: string;
  /** Where in the text. */
  index: number;
  /** The text as it should be, if there is only one answer. */
  repaired?: string;
}

interface TextRule extends Omit<RuleInfo, "severity"> {
  inspect(passage: Passage): TextFault | undefined;
}

/** A rule about each printed text of a card, even one that breaks the schema. The official data has such faults. */
export function textRule(rule: TextRule): FileRule<RawCard> {
  return {
    ...rule,
    severity: "warning",
    scope: "file",
    check: (card, file) =>
      passagesOf(card, file.lang).flatMap((passage) => {
        const fault = rule.inspect(passage);
        if (!fault) return [];
        const { path, text } = passage;
        const place = file.at(path);
        const offset = JSON.stringify(text.slice(0, fault.index)).length - 1;
        return {
          ...place,
          column: place.column + offset,
          message: `${capitalize(fieldName(card, path))} ${fault.clause}.`,
          hint: fault.hint,
          subject: { path, value: text },
          repair: fault.repaired === undefined ? undefined : [{ path, value: fault.repaired }],
        };
      }),
  };
}

const passagesOf = cached((card: RawCard, lang: string): Passage[] => {
  const passages: Passage[] = [];
  const add = (role: Role, ...path: FieldPath) => {
    const text = textAt(card, ...path);
    if (text !== undefined) passages.push({ text, path, role, lang });
  };
  add("name", "name");
  add("name", "subtitle");
  add("line", "artists", "text");
  for (const index of listAt(card, "artists", "list").keys()) add("line", "artists", "list", index);
  for (const part of ["full", "numerator", "denominator"]) add("line", "collector_number", part);
  add("line", "copyright", "text");
  add("line", "stage_text");
  add("flavor", "flavor_text");
  for (const index of listAt(card, "text").keys()) {
    add("name", "text", index, "name");
    add("rules", "text", index, "text");
  }
  return passages;
});

/** The fault at a pattern's first match, if it has one. */
export function faultAt(
  pattern: RegExp,
  text: string,
  explain: (found: string) => Omit<TextFault, "index">,
): TextFault | undefined {
  const match = pattern.exec(text);
  return match ? { index: match.index, ...explain(match[0]) } : undefined;
}
