import type { CardFile, SetFolder } from "../../../../dataset/dataset.js";
import { listAt, textAt, type FieldPath, type FieldValue } from "../../../../util/json/value.js";
import { cachedLast } from "../../../../util/memo.js";
import { capitalize } from "../../../../util/wording.js";
import type { FileRule, Problem, RuleInfo } from "../../../rule.js";
import type { RawCard } from "../../card.js";
import { fieldName } from "../../field-names.js";
import { fileRule } from "./card-rule.js";

/** A `name` is the card's or an attack's, and a `line` is any other field of one line. */
type Role = "name" | "line" | "rules" | "flavor";

/** A printed text. The cards of a set that have the same one share it. */
interface Passage {
  text: string;
  role: Role;
  lang: string;
  /** The rules that have problem it sound. Credits, reminders and the like repeat throughout a set. */
  passed: TextRule[];
}

interface TextProblem {
  /** What the text does, such as "ends in a space". */
  clause: string;
  hint: string;
  /** Where in the text. */
  index: number;
  /** The text as it should be, if there is only one answer. */
  repaired?: string;
}

interface TextRule extends Omit<RuleInfo, "severity"> {
  inspect(passage: Passage): TextProblem | undefined;
}

/** A rule about each printed text of a card, even one that breaks the schema. The official data has such faults. */
export function textRule(rule: TextRule): FileRule<RawCard> {
  return fileRule({ ...rule, severity: "warning" }, true, ({ file, set }) => {
    const problems: Problem[] = [];
    for (const { path, passage } of passagesOf(file, set)) {
      if (passage.passed.includes(rule)) continue;
      const problem = rule.inspect(passage);
      if (problem) problems.push(problemOf(file, { path, value: passage.text }, problem));
      else passage.passed.push(rule);
    }
    return problems;
  });
}

function problemOf(file: CardFile, subject: FieldValue & { value: string }, problem: TextProblem): Problem {
  const { path, value: text } = subject;
  const place = file.at(path);
  const offset = JSON.stringify(text.slice(0, problem.index)).length - 1;
  return {
    ...place,
    column: place.column + offset,
    message: `${capitalize(fieldName(file.value, path))} ${problem.clause}.`,
    hint: problem.hint,
    subject,
    repair: problem.repaired === undefined ? undefined : [{ path, value: problem.repaired }],
  };
}

const passagesIn = cachedLast<SetFolder, Map<string, Passage>>(() => new Map());

const passagesOf = cachedLast(({ value: card, lang }: CardFile, set: SetFolder) => {
  const known = passagesIn(set);
  const passages: { path: FieldPath; passage: Passage }[] = [];
  const add = (role: Role, ...path: FieldPath) => {
    const text = textAt(card, ...path);
    if (text === undefined) return;
    let passage = known.get(text);
    if (passage?.role !== role || passage.lang !== lang) known.set(text, (passage = { text, role, lang, passed: [] }));
    passages.push({ path, passage });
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
export function problemAt(
  pattern: RegExp,
  text: string,
  explain: (found: string) => Omit<TextProblem, "index">,
): TextProblem | undefined {
  const match = pattern.exec(text);
  return match ? { index: match.index, ...explain(match[0]) } : undefined;
}
