import type { CardFile, SetFolder } from "../dataset/dataset.js";
import type { FieldValue } from "../dataset/finding.js";
import { isEmpty, isObject, overlaps, printJson, valueAt, withValueAt } from "../dataset/json/value.js";
import { doubtIn, storedFileOf, type StoredFile } from "../dataset/stored-file.js";
import { altersAccepted } from "./acceptances.js";
import type { Entry } from "./ledger.js";

export interface FixChange {
  rule: string;
  /** What was wrong. */
  message: string;
  /** The values that change, if any do. An absent value is null. */
  fields: { field: string; before: unknown; after: unknown }[];
}

export interface Repaired<File> {
  /** The file as it is once its `text` is written. */
  file: File;
  changes: FixChange[];
}

/** One repair can uncover another, as when a field held only a space. No chain comes near this length. */
const MOST_ROUNDS = 12;

/** Works out every repair that a card file's own rules offer. A file whose content is in doubt gets none. */
export function repairCard(original: CardFile, set: SetFolder): Repaired<CardFile> {
  if (original.value === undefined || doubtIn(original)) return { file: original, changes: [] };
  const { format } = set;
  const changes = flawChanges(original);
  let file = original;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const entries = repairsFor(file, set);
    if (entries.length === 0 && file.flaws.length === 0) break;
    let card = file.value;
    for (const entry of entries) {
      changes.push(changeOf(entry, card));
      for (const { path, value } of entry.repair ?? []) card = format.withField(card, path, value);
    }
    file = { ...file, ...storedFileOf(file.path, format.print(card), (text) => format.parse(text)) };
  }
  return { file, changes };
}

/** Each repair was worked out from the same value, so a field takes only one in a round. */
function repairsFor(file: CardFile, set: SetFolder): Entry[] {
  const entries: Entry[] = [];
  const edits: FieldValue[] = [];
  for (const rule of set.format.rules) {
    if (rule.scope !== "file" || rule.fixes === undefined) continue;
    for (const problem of rule.check(file.value, file, set)) {
      if (!problem.repair || altersAccepted(set.info, file, problem.subject)) continue;
      if (problem.repair.some(({ path }) => edits.some((edit) => overlaps(edit.path, path)))) continue;
      edits.push(...problem.repair);
      entries.push({ ...problem, rule });
    }
  }
  return entries;
}

/** Works out the text of a bookkeeping file without its harmless flaws, and with the repairs that `entries` offer. */
export function repairBookkeeping(file: StoredFile<unknown>, entries: Entry[]): { text: string; changes: FixChange[] } {
  if (!isObject(file.value) || doubtIn(file)) return { text: file.text, changes: [] };
  let value = file.value;
  // From the end, so that removing an item of a list does not move the next one to remove.
  for (const edit of entries.flatMap(({ repair = [] }) => repair).toReversed()) {
    value = withValueAt(value, edit.path, edit.value);
    const parent = edit.path.slice(0, -1);
    if (isEmpty(valueAt(value, ...parent))) value = withValueAt(value, parent, undefined);
  }
  const changes = [...flawChanges(file), ...entries.map((entry) => changeOf(entry, file.value))];
  return { text: printJson(value), changes };
}

function flawChanges({ flaws }: StoredFile<unknown>): FixChange[] {
  return flaws.map(({ rule, message }) => ({ rule, message, fields: [] }));
}

function changeOf({ rule, message, repair = [] }: Entry, content: unknown): FixChange {
  const fields = repair.map(({ path, value }) => {
    return { field: path.join("."), before: valueAt(content, ...path) ?? null, after: value ?? null };
  });
  return { rule: rule.id, message, fields };
}
