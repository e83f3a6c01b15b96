import { hash } from "node:crypto";
import { escape, unescape } from "node:querystring";
import type { JsonObject } from "../util/json/value.js";
import { cached, recent } from "../util/memo.js";
import type { StoredGame } from "./stored-game.js";

/** A digest of each field of a card, a link or a set's facts, by dotted path. */
export type Digests = ReadonlyMap<string, string>;

/** 36 bits. A digest is only ever compared with those of the same card. */
const hashOf = (json: string) => hash("sha256", json, "base64url").slice(0, 6);
const digestOfJson = recent(hashOf);
const digestOfPlain = recent((value: unknown) => hashOf(JSON.stringify(value)));

export function digestOf(value: unknown): string {
  return typeof value === "object" ? digestOfJson(JSON.stringify(value)) : digestOfPlain(value);
}

export function digestsOf({ files }: StoredGame, value: unknown): Digests {
  const digests = new Map<string, string>();
  for (const [path, field] of files.fields(value)) digests.set(path, digestOf(field));
  for (const path of files.recorded?.ids ?? []) digests.delete(path);
  return digests;
}

const placesIn = cached(({ files }: StoredGame) => new Map(files.recorded?.usual.map((path, at) => [path, at])));

/** The text stands by itself, so git can merge a record line by line. */
export function packDigests(game: StoredGame, digests: Iterable<readonly [string, string]>): string {
  const places = placesIn(game);
  const [placed, named]: [string[], string[]] = [[], []];
  for (const [path, digest] of digests) {
    const at = places.get(path);
    if (at !== undefined) {
      while (placed.length < at) placed.push("");
      placed[at] = digest;
    } else if (!game.files.recorded?.ids.includes(path)) named.push(`${escape(path.toWellFormed())}=${digest}`);
  }
  return placed.concat(named.sort()).join(",");
}

/** By key, the value that was digested last. The cards of a printing come in a row, and share most of their values. */
const lastIn = cached<StoredGame, Map<string, { value: unknown; digests: [string, string][] }>>(() => new Map());

/** The packed digests of what the sources give, which must never be changed in place. */
export function baseFor(game: StoredGame, object: JsonObject): string {
  const last = lastIn(game);
  const all: [string, string][] = [];
  for (const key in object) {
    const value = object[key];
    let known = last.get(key);
    if (!known || known.value !== value) {
      last.set(key, (known = { value, digests: [] }));
      if (typeof value === "string" && value !== "") known.digests.push([key, digestOf(value)]);
      else for (const [path, field] of game.files.fields({ [key]: value })) known.digests.push([path, digestOf(field)]);
    }
    for (const digest of known.digests) all.push(digest);
  }
  return packDigests(game, all);
}

export function unpackDigests({ files }: StoredGame, packed = ""): Map<string, string> {
  const digests = new Map<string, string>();
  for (const [at, item] of packed.split(",").entries()) {
    const end = item.indexOf("=");
    const path = end === -1 ? files.recorded?.usual[at] : unescape(item.slice(0, end));
    if (path !== undefined && item !== "") digests.set(path, item.slice(end + 1));
  }
  return digests;
}
