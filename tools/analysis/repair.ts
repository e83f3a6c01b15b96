import { isAcceptedValue } from "../dataset/acceptances.js";
import { fileWith, isInfoUnknown, type CardFile, type SetFolder } from "../dataset/dataset.js";
import { doubtIn, type StoredFile } from "../dataset/stored-file.js";
import { gameRules } from "../games/rules.js";
import { uniqueBy } from "../util/collections.js";
import { editedField, type EditedField } from "../util/json/differences.js";
import { isEmpty, isObject, printJson, valueAt, withValueAt, type FieldPath } from "../util/json/value.js";
import type { RuleProblem } from "./finding.js";

export interface FixChange {
  rule: string;
  /** What was wrong. */
  message: string;
  /** The values that change, if any do. */
  fields: EditedField[];
}

interface Repaired {
  /** The file as it is once its `text` is written. */
  file: CardFile;
  changes: FixChange[];
}

/** One repair can uncover another, as when a field held only a space. No chain comes near this length. */
const MOST_ROUNDS = 12;

/** Not while the file's content is in doubt, nor while nobody knows which of its values `set.json` accepts. */
export function isRepairable(file: StoredFile<unknown>, set?: SetFolder): boolean {
  return file.value !== undefined && !doubtIn(file) && !(set && isInfoUnknown(set));
}

/** Works out every repair that a card file's own rules offer. */
export function repairCard(original: CardFile, set: SetFolder): Repaired {
  if (!isRepairable(original, set)) return { file: original, changes: [] };
  const { game } = set;
  const changes = readProblemChanges(original);
  let file = original;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const problems = repairsFor(file, set);
    if (problems.length === 0 && file.problems.length === 0) break;
    const before = file.value;
    for (const problem of problems) changes.push(changeOf(problem, (path) => game.files.fieldAt(before, path)));
    const edits = problems.flatMap(({ repair = [] }) => repair);
    const card = game.files.withFields(before, edits);
    file = fileWith(file, set, card);
  }
  return { file, changes };
}

/** Each repair was worked out from the same value, so a field takes only one in a round. */
function repairsFor(file: CardFile, set: SetFolder): RuleProblem[] {
  const problems = gameRules[set.game.id].flatMap((rule) => {
    const found = rule.scope === "file" && rule.fixes !== undefined ? rule.check(file.value, file, set) : [];
    const offered = found.filter(({ repair, subject }) => repair && !isAcceptedValue(set.info, file, subject));
    return offered.map((problem) => ({ ...problem, rule }));
  });
  return uniqueBy(problems, ({ repair = [] }) => repair.map(({ path }) => path.join(".")).join());
}

/** Works out the text of a bookkeeping file without its harmless problems, and with the repairs that `problems` offer. */
export function repairBookkeeping(
  file: StoredFile<unknown>,
  problems: RuleProblem[],
): { text: string; changes: FixChange[] } {
  const fieldAt = (path: FieldPath) => valueAt(file.value, ...path);
  const changes = [...readProblemChanges(file), ...problems.map((problem) => changeOf(problem, fieldAt))];
  if (changes.length === 0 || !isRepairable(file) || !isObject(file.value)) return { text: file.text, changes: [] };
  // Its own layout stays, since a record and a snapshot have one entry to a line.
  if (changes.every(({ rule }) => rule === "encoding")) return { text: file.text.replaceAll("\r\n", "\n"), changes };
  let value = file.value;
  // From the end, so that removing an item of a list does not move the next one to remove.
  for (const edit of problems.flatMap(({ repair = [] }) => repair).toReversed()) {
    value = withValueAt(value, edit.path, edit.value);
    const parent = edit.path.slice(0, -1);
    if (isEmpty(valueAt(value, ...parent))) value = withValueAt(value, parent, undefined);
  }
  return { text: printJson(value), changes };
}

function readProblemChanges({ problems }: StoredFile<unknown>): FixChange[] {
  return problems.map(({ rule, message }) => ({ rule, message, fields: [] }));
}

function changeOf({ rule, message, repair = [] }: RuleProblem, fieldAt: (path: FieldPath) => unknown): FixChange {
  const fields = repair.map(({ path, value }) => editedField({ path, before: fieldAt(path), after: value }));
  return { rule: rule.id, message, fields };
}
