import { existsSync } from "node:fs";
import { dirname, isAbsolute, join } from "node:path";
import { DataError } from "../../../dataset/errors.js";
import { explainSchemaErrors } from "../../../dataset/json/schema-errors.js";
import { isObject, valueAt } from "../../../dataset/json/value.js";
import { readSchema, schemaCheck } from "../../../dataset/schemas.js";
import type { SetInfo } from "../../../dataset/types.generated.js";
import { count, quote } from "../../../dataset/wording.js";
import { md5 } from "../export.js";
import type { PokemonIndex, PokemonIndexEntry } from "../types.generated.js";
import type { Source } from "./source-file.js";

const SCHEMA = "pokemon-index.schema.json";
const check = schemaCheck<PokemonIndex>(SCHEMA);

/** One export that an index lists. */
export interface Listing {
  key: string;
  /** The export's path on this machine. */
  path: string;
  indexPath: string;
  hash: string;
  num: number;
  info: Partial<SetInfo>;
}

/** Whether JSON is meant as an index: languages, then sets, then something like an entry. */
export function isIndex(value: unknown): boolean {
  const children = (parent: unknown) => (isObject(parent) ? Object.values(parent) : []);
  return children(value)
    .flatMap(children)
    .some((entry) => ["path", "num", "hash"].filter((key) => valueAt(entry, key) !== undefined).length > 1);
}

export function listingsOf(source: Source): Listing[] {
  const { valid: index = {}, errors = [] } = check(source.value);
  const [problem] = explainSchemaErrors(errors, { schema: readSchema(SCHEMA), written: source.value });
  if (problem) throw source.errorAt(problem.path, { message: `The index is broken: ${problem.message}` });

  return Object.entries(index).flatMap(([lang, sets]) =>
    Object.entries(sets).flatMap(([key, entry]) => {
      const refuse = (message: string) => source.errorAt([lang, key, "path"], { message });
      if (isAbsolute(entry.path) || entry.path.split(/[\\/]/).includes("..")) {
        throw refuse(`The path ${quote(entry.path)} leads out of the index's folder.`);
      }
      const path = join(dirname(source.path), entry.path);
      if (!existsSync(path)) {
        // Nobody needs to download the empty export of an unreleased set.
        if (entry.num === 0) return [];
        throw refuse(`The index lists ${path}, which does not exist.`);
      }
      return { key, path, indexPath: source.path, hash: entry.hash, num: entry.num, info: infoOf(entry, lang) };
    }),
  );
}

function infoOf(entry: PokemonIndexEntry, lang: string): Partial<SetInfo> {
  const name = (entry.name ?? "")
    .replace(/<\/?[a-z]+>?/gi, "")
    .replace(/\s+/g, " ")
    .trim();
  const code = entry.abbr?.trim();
  return { ...(name ? { names: { [lang]: name } } : {}), ...(code ? { code } : {}) };
}

export function checkHash({ path, indexPath, hash }: Listing, bytes: Buffer): void {
  const actual = md5(bytes);
  if (actual === hash.toLowerCase()) return;
  throw new DataError(
    `${path}: its MD5 hash is ${actual}, but ${indexPath} says ${hash}. It was changed or cut short: download both again.`,
  );
}

export function checkCount({ path, indexPath, num }: Listing, found: number): void {
  if (found !== num) throw new DataError(`${path}: it holds ${count(found, "card")}, but ${indexPath} counts ${num}.`);
}
