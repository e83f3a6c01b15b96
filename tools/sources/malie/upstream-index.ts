import { dirname, isAbsolute, join } from "node:path";
import type { SetInfo } from "../../generated/dataset.js";
import type { PokemonIndex, PokemonIndexEntry } from "../../generated/pokemon.js";
import { showUrl } from "../../io/download.js";
import { readSchema, schemaCheck } from "../../io/schemas.js";
import type { NonEmpty } from "../../util/collections.js";
import type { DataError } from "../../util/errors.js";
import { explainSchemaErrors } from "../../util/json/schema-errors.js";
import { isObject, valueAt } from "../../util/json/value.js";
import { quote } from "../../util/wording.js";
import type { JsonFile } from "../json-file.js";

const SCHEMA = "pokemon-index.schema.json";
const check = schemaCheck<PokemonIndex>(SCHEMA);

/** One export that an index lists. */
export interface Listing {
  key: string;
  lang: string;
  /** The export's path on this machine, or its address as reports show it. */
  path: string;
  urls: NonEmpty<URL> | undefined;
  indexPath: string;
  hash: string;
  num: number;
  info: Pick<SetInfo, "names" | "code">;
  /** An error at its place in the index. */
  refuse(message: string): DataError;
}

/** Whether JSON is meant as an index: languages, then sets, then something like an entry. */
export function isIndex(value: unknown): boolean {
  const children = (parent: unknown) => (isObject(parent) ? Object.values(parent) : []);
  return children(value)
    .flatMap(children)
    .some((entry) => ["path", "num", "hash"].filter((key) => valueAt(entry, key) !== undefined).length > 1);
}

/** `indexUrls` are those of an index that was downloaded. */
export function listingsOf(file: JsonFile, indexUrls?: NonEmpty<URL>): Listing[] {
  const { valid: index = {}, errors = [] } = check(file.value);
  const [problem] = explainSchemaErrors(errors, { schema: readSchema(SCHEMA), written: file.value });
  if (problem) throw file.errorAt(problem.path, { message: `The index is broken: ${problem.message}` });

  return Object.entries(index).flatMap(([lang, sets]) =>
    Object.entries(sets).map(([key, entry]): Listing => {
      const refuse = (message: string) => file.errorAt([lang, key, "path"], { message });
      if (isAbsolute(entry.path) || /^[a-z]+:|^\\/i.test(entry.path) || entry.path.split(/[\\/]/).includes("..")) {
        throw refuse(`The path ${quote(entry.path)} leads out of the index's folder.`);
      }
      const urls = indexUrls && urlsOf(entry.path, indexUrls);
      const path = urls ? showUrl(urls[0]) : join(dirname(file.path), entry.path);
      const [hash, info] = [entry.hash.toLowerCase(), infoOf(entry, lang)];
      return { key, lang, path, urls, indexPath: file.path, hash, num: entry.num, info, refuse };
    }),
  );
}

/** Each step is encoded, so that no path can name another host or folder. A query may hold a token, and is kept. */
function urlsOf(path: string, [asked, ...redirected]: NonEmpty<URL>): NonEmpty<URL> {
  const steps = path.split(/[\\/]/).map((step) => encodeURIComponent(step.replace(/\p{Cs}/gu, "\uFFFD")));
  const beside = (index: URL) => Object.assign(new URL(`./${steps.join("/")}`, index), { search: index.search });
  return [beside(asked), ...redirected.map(beside)];
}

function infoOf(entry: PokemonIndexEntry, lang: string): Pick<SetInfo, "names" | "code"> {
  const name = (entry.name ?? "")
    .replace(/<\/?[a-z]+>?/gi, "")
    .replace(/\s+/g, " ")
    .trim();
  const code = entry.abbr?.trim();
  return { names: name ? { [lang]: name } : {}, code: code === "" ? undefined : code };
}
