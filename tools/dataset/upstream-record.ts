import { createHash } from "node:crypto";
import { sortedRecord, unique } from "./collections.js";
import type { CardFile, SetFolder } from "./dataset.js";
import { differingFields, type Fields } from "./fields.js";
import { overlaps, printJson, textAt, type FieldPath } from "./json/value.js";
import { upstreamPath } from "./layout.js";
import type { UpstreamRecord } from "./types.generated.js";

/** A digest of each of a card's fields, by dotted path. */
export type Digests = ReadonlyMap<string, string>;

/** One language's cards by their upstream ids. */
type Said = Map<string, Digests>;

/**
 * What upstream last said about a set's cards. A contributor who edits in the browser runs no tool, so this is the only
 * way to tell a correction from a change upstream.
 */
export interface Records {
  get(lang: string, upstreamId: string): Digests | undefined;
  set(lang: string, upstreamId: string, digests: Digests): void;
  /** The path and new text of each record that `set` changed. */
  changedFiles(): [string, string][];
}

/** 36 bits. A digest is only ever compared with another of the same field and card. */
const DIGEST_LENGTH = 6;

export function digestsOf(fields: Fields): Digests {
  const digest = (value: unknown) => createHash("sha256").update(JSON.stringify(value)).digest("base64url");
  return new Map([...fields].map(([path, value]) => [path, digest(value).slice(0, DIGEST_LENGTH)]));
}

export function openRecords({ key, upstream }: SetFolder): Records {
  const byLanguage = new Map([...upstream].map(([lang, file]) => [lang, readRecord(file.value)]));
  const changed = new Map<string, Said>();
  return {
    get: (lang, upstreamId) => byLanguage.get(lang)?.get(upstreamId),
    set(lang, upstreamId, digests) {
      const said = byLanguage.get(lang) ?? readRecord(undefined);
      const before = said.get(upstreamId);
      if (before && differingFields(before, digests).length === 0) return;
      byLanguage.set(lang, said.set(upstreamId, digests));
      changed.set(lang, said);
    },
    changedFiles: () =>
      [...changed].map(([lang, said]) => [upstreamPath(key, lang), printRecord(said, upstream.get(lang)?.value)]),
  };
}

/** Whether a field still holds what was imported. It does not once someone edits it, nor on a hand-typed card. */
export function isAsImported({ format, key, upstream }: SetFolder, file: CardFile, path: FieldPath): boolean {
  const record = upstream.get(file.lang)?.value;
  const packed = textAt(record?.cards, format.identify(file.value, key).upstream ?? "");
  if (!record || packed === undefined) return false;
  const edited = differingFields(unpack(record.fields, packed), digestsOf(format.fields(file.value)));
  return !edited.some((field) => overlaps(field.split("."), path));
}

function readRecord(record: UpstreamRecord | undefined): Said {
  const { fields = [], cards = {} } = record ?? {};
  return new Map(Object.entries(cards).map(([id, packed]) => [id, unpack(fields, packed)]));
}

function unpack(fields: string[], packed: string): Digests {
  const digests = packed.split(",");
  return new Map(fields.flatMap((path, index) => (digests[index] ? [[path, digests[index]] as const] : [])));
}

/** New fields go after those of the `previous` record, so that the lines of other cards stay as they are. */
function printRecord(said: Said, previous: UpstreamRecord | undefined): string {
  const used = unique([...said.values()].flatMap((digests) => [...digests.keys()])).sort();
  const fields = unique([...(previous?.fields ?? []), ...used]);
  const pack = (digests: Digests) => fields.map((path) => digests.get(path) ?? "").join(",");
  const cards = sortedRecord([...said].map(([id, digests]) => [id, pack(digests).replace(/,+$/, "")]));
  const record: UpstreamRecord = { formatVersion: 1, fields, cards };
  return printJson(record);
}
