import { createHash } from "node:crypto";
import { sortedRecord, unique } from "../dataset/collections.js";
import type { Fields } from "../dataset/fields.js";
import { printJson } from "../dataset/json/value.js";
import type { UpstreamRecord } from "../dataset/types.generated.js";

/**
 * What upstream last said, as a digest of each field of each card. A contributor who edits in the browser runs no tool,
 * so this is the only way to tell a correction from a change upstream.
 */
export type Said = Map<string, Digests>;
export type Digests = ReadonlyMap<string, string>;

/** 36 bits. A digest is only ever compared with another of the same field and card. */
const DIGEST_LENGTH = 6;

export function digestsOf(fields: Fields): Digests {
  const digest = (value: unknown) => createHash("sha256").update(JSON.stringify(value)).digest("base64url");
  return new Map([...fields].map(([path, value]) => [path, digest(value).slice(0, DIGEST_LENGTH)]));
}

export function readRecord(record: UpstreamRecord | undefined): Said {
  const { fields = [], cards = {} } = record ?? {};
  const unpack = (packed: string) => {
    const digests = packed.split(",");
    return new Map(fields.flatMap((path, index) => (digests[index] ? [[path, digests[index]] as const] : [])));
  };
  return new Map(Object.entries(cards).map(([id, packed]) => [id, unpack(packed)]));
}

/** New fields go after those of the `previous` record, so that the lines of other cards stay as they are. */
export function printRecord(said: Said, previous: UpstreamRecord | undefined): string {
  const used = unique([...said.values()].flatMap((digests) => [...digests.keys()])).sort();
  const fields = unique([...(previous?.fields ?? []), ...used]);
  const pack = (digests: Digests) => fields.map((path) => digests.get(path) ?? "").join(",");
  const cards = sortedRecord([...said].map(([id, digests]) => [id, pack(digests).replace(/,+$/, "")]));
  const record: UpstreamRecord = { formatVersion: 1, fields, cards };
  return printJson(record);
}
