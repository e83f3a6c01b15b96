// A contributor who edits in the browser runs no tool, so only a set's record tells a correction from a source's change.

import type { Change } from "../io/write.js";
import { compareText, sortedRecord } from "../util/collections.js";
import { DataError } from "../util/errors.js";
import { differingFields } from "../util/json/fields.js";
import { isObject, overlaps, valueAt, type FieldPath, type JsonObject } from "../util/json/value.js";
import { requireInfo, type CardFile, type CardSet, type Entries, type Records, type SetFolder } from "./dataset.js";
import { digestsOf, packDigests, unpackDigests } from "./digests.js";
import { isOfFormat1 } from "./format-1.js";
import { nextRecordPath, recordPath, type Address } from "./layout.js";
import { linkEntries } from "./links.js";
import { factsOf } from "./set-facts.js";
import { contentOf } from "./stored-file.js";
import { holdsId, type StoredGame } from "./stored-game.js";
import type { RecordEntry } from "../generated/dataset.js";

/** Where a card's values come from: the official export, the community sources, or someone who read the card. */
export type Origin = "official" | "community" | "typed";

export function cardKey({ lang, name }: Address): string {
  return `${lang}/${name}`;
}

export function entryOf(set: SetFolder, key: string): RecordEntry | undefined {
  const { last, next } = set.records();
  return last.get(key) ?? next?.get(key);
}

export function originOf(set: SetFolder, card: unknown, at: Address): Origin {
  if (holdsId(set.game, card)) return "official";
  return entryOf(set, cardKey(at))?.origin === "community" ? "community" : "typed";
}

/** Whether a field still holds what was imported. It does not once someone edits it, nor on a hand-typed card. */
export function isAsImported(set: SetFolder, file: CardFile, path: FieldPath): boolean {
  const base = entryOf(set, cardKey(file))?.base;
  if (base === undefined) return false;
  const edited = differingFields(unpackDigests(set.game, base), digestsOf(set.game, file.value));
  return !edited.some((field) => overlaps(field.split("."), path));
}

/** For a job that changes a set's records, and so must be able to read them all. */
export function requireRecords(set: SetFolder): Records {
  for (const file of set.records().files) contentOf(file);
  return set.records();
}

/** For any other job than an import. Until that has finished, a card may be in two files, and two records speak of it. */
export function finishedRecord(set: SetFolder): Map<string, RecordEntry> {
  const { last, next } = requireRecords(set);
  if (next) throw new DataError(`An import was cut short while it wrote ${set.key}. Run it again first.`);
  return new Map(last);
}

/** What the set's files hold of all that its record can be about, by the record's keys. */
export function recordedValues(set: CardSet): Map<string, unknown> {
  const cards = set.cards.map((file) => [cardKey(file), file.value ?? {}] as const);
  return new Map<string, unknown>([["set", set.infoFile && factsOf(requireInfo(set))], ...linkEntries(set), ...cards]);
}

/**
 * One entry from two, where nobody knows which of them the files are from: after a git merge, or an import that was cut
 * short. In each field, the digest counts that `value` has. The other would make an imported value look like a correction.
 */
export function combineEntries(game: StoredGame, first: RecordEntry, second: RecordEntry, value: unknown): RecordEntry {
  if (first.base === undefined || second.base === undefined) return { ...first, ...second };
  const [base, other] = [unpackDigests(game, first.base), unpackDigests(game, second.base)];
  const held = digestsOf(game, value ?? {});
  const agreed = { ...first.agreed };
  for (const field of differingFields(base, other).filter((it) => value && held.get(it) === other.get(it))) {
    const [digest, corrected] = [other.get(field), second.agreed?.[field]];
    if (digest === undefined) base.delete(field);
    else base.set(field, digest);
    if (corrected !== undefined) agreed[field] = corrected;
  }
  const conflicts = { ...first.conflicts, ...second.conflicts };
  return { ...first, ...second, base: packDigests(game, base), agreed, conflicts };
}

/** One entry to a line, so that git merges the changes to different cards. */
export function printRecord(entries: Entries): string {
  const lines = [...entries]
    .sort(([a], [b]) => compareText(a, b))
    .flatMap(([key, entry]) => {
      const filled: JsonObject = { origin: entry.origin, base: entry.base };
      for (const field of Object.keys(entry).sort()) {
        const value = valueAt(entry, field);
        if (
          value === undefined ||
          value === false ||
          (typeof value === "object" && Object.keys(value ?? {}).length === 0)
        )
          continue;
        filled[field] = isObject(value) ? sortedRecord(Object.entries(value)) : value;
      }
      const json = JSON.stringify(filled);
      return json === "{}" ? [] : `\n    ${JSON.stringify(key)}: ${json}`;
    });
  return `{\n  "formatVersion": 2,\n  "entries": {${lines.join(",")}\n  }\n}\n`;
}

/** The changes that give a set these records, in today's format, once the `earlier` ones are made. */
export function recordChanges(
  set: SetFolder,
  last: Entries,
  next?: Entries,
  earlier: readonly Change[] = [],
): Change[] {
  const texts = new Map(set.records().files.map(({ path, text }): [string, string | undefined] => [path, text]));
  for (const [path, text] of earlier) texts.set(path, text);
  const text = printRecord(last);
  const wanted: Change[] = [
    [recordPath(set.key), text === printRecord(new Map()) ? undefined : text],
    ...set.recordPaths.filter(isOfFormat1).map((path): Change => [path, undefined]),
    [nextRecordPath(set.key), next && printRecord(next)],
  ];
  return wanted.filter(([path, content]) => texts.get(path) !== content);
}
