import { hash as hashOf } from "node:crypto";
import { isDeepStrictEqual } from "node:util";
import { compareText, groupBy, sortedRecord, unique, uniqueBy } from "../util/collections.js";
import { differingFields, type Fields } from "../util/json/fields.js";
import { mergeLists, type Sides } from "../util/json/merge.js";
import { overlaps, printJson, textAt, type FieldPath } from "../util/json/value.js";
import { cached, recent } from "../util/memo.js";
import type { CardFile, SetFolder } from "./dataset.js";
import { upstreamPath, type Address } from "./layout.js";
import { keysOf } from "./redirects.js";
import { doubtIn } from "./stored-file.js";
import { holdsId, type StoredGame } from "./stored-game.js";
import type { RecordedConflict, UpstreamRecord } from "./types.generated.js";

/** A digest of each of a card's fields, by dotted path. */
export type Digests = ReadonlyMap<string, string>;

/** What upstream last said about a set's cards in one language. */
export interface UpstreamSnapshot {
  /** By `recordKey`. */
  cards: Map<string, Digests>;
  conflicts: RecordedConflict[];
  hash: string | undefined;
  /** Whether the cards are known to be those of the export with that hash. */
  matchesHash: boolean;
  /** The upstream ids on record that the export with that hash lacks. */
  dropped: string[];
}

/**
 * A set's records, to read and to change. A contributor who edits in the browser runs no tool, so they are the only way
 * to tell a correction from a change upstream.
 */
export interface Records {
  of(lang: string): UpstreamSnapshot;
  /** The path and new text of each record that was changed. */
  changedFiles(): [string, string][];
}

/** 36 bits. A digest is only ever compared with another of the same field and card. */
const DIGEST_LENGTH = 6;

export function digestsOf(fields: Fields): Digests {
  const digests = new Map<string, string>();
  for (const [path, value] of fields) digests.set(path, digestOf(value));
  return digests;
}

export function digestOf(value: unknown): string {
  return typeof value === "object" ? digestOfJson(value) : digestOfPlain(value);
}

const digestOfJson = (value: unknown) => hashOf("sha256", JSON.stringify(value), "base64url").slice(0, DIGEST_LENGTH);
const digestOfPlain = recent(digestOfJson);

export function openRecords(set: SetFolder): Records {
  const opened = new Map<string, UpstreamSnapshot>();
  return {
    of(lang) {
      const snapshot = opened.get(lang) ?? readRecord(set.record(lang)?.value);
      opened.set(lang, snapshot);
      return snapshot;
    },
    changedFiles: () =>
      [...opened].flatMap(([lang, snapshot]): [string, string][] => {
        const file = set.record(lang);
        if (file ? doubtIn(file) : snapshot.cards.size + snapshot.conflicts.length === 0) return [];
        const record = recordOf(snapshot, file?.value);
        return isDeepStrictEqual(record, file?.value) ? [] : [[upstreamPath(set.key, lang), printJson(record)]];
      }),
  };
}

/** The key of a card that does not hold its upstream id. It has the first name of the card's file, and then that id. */
const NAMED_KEY = /^file:(\S+) (.*)$/s;

/** The key under which a card from upstream goes on record. */
export function recordKey({ identity }: StoredGame, card: unknown, name: string, upstreamId = ""): string {
  return identity.heldId?.(card) ?? `file:${name} ${upstreamId}`;
}

/** A card that is combined from the community sources has no one id upstream, so it goes by its name. */
export function communityId(name: string): string {
  return `community:${name}`;
}

export function communityKey(name: string): string {
  return `file:${name} ${communityId(name)}`;
}

export function isCommunityKey(key: string): boolean {
  return /^file:\S+ community:/.test(key);
}

const namedKeysIn = cached(({ cards }: UpstreamRecord) => {
  const named = Object.keys(cards).flatMap((key) => {
    const [, name, upstreamId] = NAMED_KEY.exec(key) ?? [];
    return name ? { key, name, upstreamId } : [];
  });
  return { byName: groupBy(named, (it) => it.name), byId: groupBy(named, (it) => it.upstreamId) };
});

/** The name that an upstream id was first filed under, unless its card holds that id. */
export function recordedName(set: SetFolder, lang: string, upstreamId: string): string | undefined {
  const record = set.record(lang)?.value;
  return record && namedKeysIn(record).byId.get(upstreamId)?.[0].name;
}

/** The keys that a card may be on record under, if it had `name` in this set. A move rewrites the id in its file. */
export function recordKeysOf(set: SetFolder, card: unknown, at: Address, name = at.name): string[] {
  const { game } = set;
  const keyIn = (key: string) => recordKey(game, game.identity.relocate(card, at, { ...at, set: key, name }), name);
  if (holdsId(game, card)) return keysOf(set).map(keyIn);
  const record = set.record(at.lang)?.value;
  return (record && namedKeysIn(record).byName.get(name))?.map(({ key }) => key) ?? [];
}

/** Where a key on record puts its card in a set. The file may have moved from there, or be gone. */
export function recordedAddress(set: SetFolder, lang: string, key: string): Address | undefined {
  const name = NAMED_KEY.exec(key)?.[1] ?? set.game.identity.nameInHeldId?.(key, keysOf(set));
  return name === undefined ? undefined : { set: set.key, lang, name };
}

/** Whether a card came from upstream, rather than being typed by hand. */
export function isImported(set: SetFolder, card: unknown, at: Address): boolean {
  return holdsId(set.game, card) || (at.set === set.key && isOnRecord(set, card, at));
}

/** Whether upstream has had a card under the ids that this one has at an address. */
export function isOnRecord(set: SetFolder, card: unknown, at: Address): boolean {
  return packedDigests(set, card, at) !== undefined;
}

function packedDigests(set: SetFolder, card: unknown, at: Address): string | undefined {
  const cards = set.record(at.lang)?.value?.cards;
  return recordKeysOf(set, card, at).flatMap((id) => textAt(cards, id) ?? [])[0];
}

/** Whether a field still holds what was imported. It does not once someone edits it, nor on a hand-typed card. */
export function isAsImported(set: SetFolder, file: CardFile, path: FieldPath): boolean {
  const record = set.record(file.lang)?.value;
  const packed = packedDigests(set, file.value, file);
  if (!record || packed === undefined) return false;
  const edited = differingFields(unpack(record.fields, packed), digestsOf(set.game.files.fields(file.value)));
  return !edited.some((field) => overlaps(field.split("."), path));
}

function readRecord(record: UpstreamRecord | undefined): UpstreamSnapshot {
  const { fields = [], cards = {}, conflicts = [], hash, dropped = [] } = record ?? {};
  return {
    cards: new Map(Object.entries(cards).map(([id, packed]) => [id, unpack(fields, packed)])),
    conflicts,
    hash,
    matchesHash: record !== undefined && importedHash(record) !== undefined,
    dropped,
  };
}

/** The hash of the export that a record holds in full. Git can merge one import's hash with another's cards. */
export function importedHash(record: UpstreamRecord): string | undefined {
  return record.checksum === checksumOf(record) ? record.hash : undefined;
}

function checksumOf({ hash, dropped = [], fields, cards }: UpstreamRecord): string {
  return hashOf("md5", JSON.stringify([hash, dropped, fields, cards]));
}

/**
 * One record from the sides of a git merge. Where they differ in a field, the one that the card's file has counts. It has
 * no checksum, since it is neither export.
 */
export function mergeRecords(
  sides: Sides<UpstreamRecord>,
  base: UpstreamRecord | undefined,
  digestsInFile: (upstream: string) => Digests | undefined,
): UpstreamRecord {
  const [ours, theirs] = [readRecord(sides.ours), readRecord(sides.theirs)];
  for (const [upstream, other] of theirs.cards) {
    const merged = new Map(ours.cards.get(upstream) ?? other);
    const differing = differingFields(merged, other);
    const held = differing.length > 0 ? digestsInFile(upstream) : undefined;
    for (const field of differing.filter((it) => held && held.get(it) === other.get(it))) {
      const digest = other.get(field);
      if (digest === undefined) merged.delete(field);
      else merged.set(field, digest);
    }
    ours.cards.set(upstream, merged);
  }
  const open = mergeLists(ours.conflicts, theirs.conflicts, base?.conflicts ?? []);
  const conflicts = uniqueBy(open, ({ card, field }) => `${card} ${field}`);
  return recordOf({ ...ours, hash: ours.hash ?? theirs.hash, matchesHash: false, conflicts }, sides.ours);
}

function unpack(fields: string[], packed: string): Digests {
  const digests = packed.split(",");
  return new Map(fields.flatMap((path, index) => (digests[index] ? [[path, digests[index]] as const] : [])));
}

/** New fields go after those of the `previous` record, so that the lines of other cards stay as they are. */
function recordOf(snapshot: UpstreamSnapshot, previous: UpstreamRecord | undefined): UpstreamRecord {
  const { cards, conflicts, hash, dropped } = snapshot;
  const used = new Set<string>();
  for (const digests of cards.values()) for (const path of digests.keys()) used.add(path);
  const fields = unique([...(previous?.fields ?? []), ...[...used].sort()]);
  const pack = (digests: Digests) => fields.map((path) => digests.get(path) ?? "").join(",");
  const sorted = conflicts.toSorted((a, b) => compareText(a.card, b.card) || compareText(a.field, b.field));
  const record: UpstreamRecord = {
    formatVersion: 1,
    ...(hash === undefined ? {} : { hash, ...(dropped.length > 0 ? { dropped: dropped.toSorted() } : {}) }),
    ...(sorted.length > 0 ? { conflicts: sorted } : {}),
    fields,
    cards: sortedRecord([...cards].map(([id, digests]) => [id, pack(digests).replace(/(?<!,),+$/, "")])),
  };
  if (hash === undefined || !snapshot.matchesHash) return record;
  // Beside the hash, so that git takes the two for one change.
  const { formatVersion, ...rest } = record;
  return { formatVersion, checksum: checksumOf(record), ...rest };
}
