import type { CardFile, SetFolder } from "../dataset/dataset.js";
import { setInfoPath } from "../dataset/layout.js";
import type { SetInfo } from "../generated/dataset.js";
import { editedField, valueChanges, type EditedField } from "../util/json/differences.js";
import { printJson } from "../util/json/value.js";

export interface ChangedFile {
  id: string;
  file: string;
  fields: EditedField[];
}

export interface SkippedEdit {
  id: string;
  file: string;
  field: string;
  reason: string;
}

export function skippedIn({ id, path }: CardFile, field: string, reason: string): SkippedEdit {
  return { id, file: path, field, reason };
}

export interface EditReport {
  /** A `set.json` is among them under its set's key. */
  changed: ChangedFile[];
  /** The files that should have followed, and were left for a person to look at. */
  skipped: SkippedEdit[];
}

/** A change with the text that it gives its file. Each function gives none where nothing differs. */
export interface PendingChange {
  change: ChangedFile;
  text: string;
}

export function cardChange({ game }: SetFolder, before: CardFile, after: CardFile): PendingChange[] {
  const fields = game.files.compare(before.value, after.value).map(editedField);
  return fields.length > 0 ? [{ change: { id: after.id, file: after.path, fields }, text: after.text }] : [];
}

export function infoChange({ key, info: before }: Pick<SetFolder, "key" | "info">, info: SetInfo): PendingChange[] {
  const fields = valueChanges(before, info).map(editedField);
  return fields.length > 0 ? [{ change: { id: key, file: setInfoPath(key), fields }, text: printJson(info) }] : [];
}

/** The files that the edits were read against go last. A run that is cut short is then read the same way, and finishes. */
export function leadsLast(pending: readonly PendingChange[], leads: readonly string[]): PendingChange[] {
  const last = new Set(leads);
  return pending.toSorted((a, b) => Number(last.has(a.change.id)) - Number(last.has(b.change.id)));
}

export function writesOf(pending: readonly PendingChange[]): [string, string][] {
  return pending.map(({ change, text }) => [change.file, text]);
}
