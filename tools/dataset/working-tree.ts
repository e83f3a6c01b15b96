import { existsSync, readdirSync, type Dirent } from "node:fs";
import { join } from "node:path";
import { setImmediate } from "node:timers/promises";
import { compareText, type NonEmpty } from "./collections.js";
import type { CardFile, CardSet, Dataset, SetFolder, SetListing, Stray } from "./dataset.js";
import { attempt, UsageError } from "./errors.js";
import type { Format } from "./format.js";
import {
  cardPath,
  CARDS,
  isFolder,
  isLitter,
  REDIRECTS_FILE,
  resolveRoot,
  setInfoPath,
  upstreamLanguage,
  variantId,
  type Address,
  type RootOptions,
} from "./layout.js";
import { LARGEST_CARD } from "./read.js";
import { readStoredFile, schemaParser } from "./stored-file.js";
import type { Redirects, SetInfo, UpstreamRecord } from "./types.generated.js";

const parseSetInfo = schemaParser<SetInfo>("set.schema.json");
const parseRedirects = schemaParser<Redirects>("redirects.schema.json");
const parseUpstream = schemaParser<UpstreamRecord>("upstream.schema.json");

/** Opens the dataset for a job that has nothing to do without one. */
export function openDataset(options: RootOptions, formats: Readonly<NonEmpty<Format>>): Dataset {
  const root = resolveRoot(options);
  if (!isFolder(join(root, CARDS))) {
    throw new UsageError(`There is no cards/ folder in ${root}. Import some cards first, or give --root.`);
  }
  return readWorkingTree(root, formats);
}

/** Reads `cards/` from disk. */
export function readWorkingTree(root: string, formats: Readonly<NonEmpty<Format>>): Dataset {
  const entries = list(root, CARDS);
  const isRedirects = (entry: Dirent) => entry.isFile() && `${CARDS}/${entry.name}` === REDIRECTS_FILE;

  /** For a set whose `set.json` is missing or broken. */
  function guessFormat(key: string, contents: Dirent[]): Format {
    const languages = contents.filter((entry) => entry.isDirectory());
    const names = languages.flatMap(({ name }) => list(root, `${CARDS}/${key}/${name}`)).map(({ name }) => name);
    return formats.find(({ extension }) => names.some((name) => name.toLowerCase().endsWith(extension))) ?? formats[0];
  }

  function readSetFolder(key: string, contents: Dirent[]): SetFolder {
    const path = setInfoPath(key);
    const exists = contents.some((entry) => entry.isFile() && entry.name === "set.json");
    const infoFile = exists ? readStoredFile(root, path, parseSetInfo) : undefined;
    const format = formats.find(({ id }) => id === infoFile?.value?.format) ?? guessFormat(key, contents);
    return { key, format, info: infoFile?.value ?? { format: format.id }, infoFile, upstream: new Map() };
  }

  function readCard(address: Address, format: Format): CardFile {
    const path = cardPath(address, format.extension);
    const file = readStoredFile(root, path, (text) => format.parse(text), LARGEST_CARD);
    return { ...file, set: address.set, lang: address.lang, name: address.name, id: variantId(address) };
  }

  function listLanguage(set: SetListing, lang: string): void {
    const folder = `${CARDS}/${set.key}/${lang}`;
    const { extension } = set.format;
    for (const entry of list(root, folder)) {
      const name = entry.name.slice(0, -extension.length);
      if (entry.isFile() && name !== "" && entry.name.endsWith(extension)) {
        set.addresses.push({ set: set.key, lang, name });
      } else set.strays.push(strayOf(folder, entry, "language"));
    }
  }

  function listSet(key: string): SetListing {
    const folder = `${CARDS}/${key}`;
    const contents = list(root, folder);
    const set: SetListing = { ...readSetFolder(key, contents), addresses: [], strays: [] };
    for (const entry of contents) {
      const path = `${folder}/${entry.name}`;
      const recordOf = entry.isFile() ? upstreamLanguage(entry.name) : undefined;
      if (entry.isDirectory()) listLanguage(set, entry.name);
      else if (recordOf) set.upstream.set(recordOf, readStoredFile(root, path, parseUpstream));
      else if (path !== set.infoFile?.path) set.strays.push(strayOf(folder, entry, "set"));
    }
    return set;
  }

  function readSet(key: string): CardSet {
    const { addresses, ...set } = listSet(key);
    return { ...set, cards: addresses.map((address) => readCard(address, set.format)) };
  }

  return {
    root,
    redirects: entries.some(isRedirects) ? readStoredFile(root, REDIRECTS_FILE, parseRedirects) : undefined,
    strays: entries.flatMap((entry) =>
      entry.isDirectory() || isRedirects(entry) ? [] : strayOf(CARDS, entry, "root"),
    ),
    async *sets() {
      for (const entry of entries.filter((candidate) => candidate.isDirectory())) {
        // Small files are read far faster in one go, so the event loop gets its turn between sets instead.
        await setImmediate();
        yield readSet(entry.name);
      }
    },
    readSet,
    listSet,
    readCard,
  };
}

function list(root: string, folder: string): Dirent[] {
  const path = join(root, folder);
  if (!existsSync(path)) return [];
  const entries = attempt(`read ${folder}`, () => readdirSync(path, { withFileTypes: true }));
  return entries.filter(({ name }) => !isLitter(name)).sort((a, b) => compareText(a.name, b.name));
}

function strayOf(folder: string, entry: Dirent, level: Stray["level"]): Stray {
  const kind = entry.isSymbolicLink() ? "link" : entry.isDirectory() ? "folder" : "file";
  return { path: `${folder}/${entry.name}`, kind, level };
}
