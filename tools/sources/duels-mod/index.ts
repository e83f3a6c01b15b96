import { basename, dirname, parse, relative, resolve, sep } from "node:path";
import { EVERY_LANGUAGE, isStorableName } from "../../dataset/layout.js";
import { EXTENSION, type DuelsCard } from "../../games/duels/card.js";
import { detectDialect } from "../../games/duels/dialect.js";
import { filenameOf, gameName } from "../../games/duels/identity.js";
import { randomAccessTo, LARGEST_FILE, sizeOf, withRandomAccess, type RandomAccessFile } from "../../io/read.js";
import { groupBy, unique } from "../../util/collections.js";
import { DataError } from "../../util/errors.js";
import { listOf, quote } from "../../util/wording.js";
import { bytesOfSource, hasExtension } from "../file-bytes.js";
import type { IncomingCard, ReadContext, Source, SourceContent, SourceFile } from "../source.js";
import { readCardSource } from "./card-source.js";
import { readWad } from "./read-wad.js";
import { modFolderOf, setKeyFor } from "./set-key.js";

/** An archive or a folder that the game would load. */
interface Mod {
  name: string;
  /** Its path, as the report names it. */
  source: string;
  isArchive: boolean;
}

/** Loose Duels cards, mod folders and WADs. */
export const duelsMod: Source<DuelsCard> = {
  id: "duels-mod",
  game: "duels",
  select: (files) => files.filter(({ path }) => hasExtension(path, EXTENSION, ".wad", ".zed")),
  read,
};

function read(files: readonly SourceFile[], { set }: ReadContext): SourceContent<DuelsCard> {
  const content: SourceContent<DuelsCard> = { notes: [], leftOut: [] };
  const incomingCards: IncomingCard<DuelsCard>[] = [];
  const mods = new Set<string>();

  /** Returns whether the file is a card. */
  function take(origin: string, bytes: Buffer, mod: Mod | undefined): boolean {
    const source = hasExtension(origin, EXTENSION) ? readCardSource(origin, bytes) : undefined;
    if (mod) mods.add(mod.source);
    if (!source) {
      content.leftOut.push(origin);
      return false;
    }
    const { card, expansion, isMalformed, notes } = source;
    const key = set ?? setKeyFor(mod?.name ?? expansion.trim(), origin);
    const name = nameFor(origin, mod?.isArchive ? filenameOf(card) : undefined);
    incomingCards.push({ card, set: key, lang: EVERY_LANGUAGE, name, origin, isMalformed });
    content.notes.push(...notes);
    return true;
  }

  function takeArchive(archive: RandomAccessFile): void {
    const path = archive.name;
    const mod = { name: parse(path).name, source: path, isArchive: true };
    mods.add(path);
    let total = 0;
    for (const file of readWad(archive)) {
      if (take([path, ...file.path].join("/"), file.bytes, mod)) total += file.bytes.length;
      if (total > LARGEST_FILE) throw new DataError(`The cards in ${path} pass the limit of ${sizeOf(LARGEST_FILE)}.`);
    }
  }

  for (const [file] of groupBy(files, ({ path }) => resolve(path)).values()) {
    const { path, isNamed, download } = file;
    if (hasExtension(path, ".wad") && download) takeArchive(randomAccessTo(path, download.bytes));
    else if (hasExtension(path, ".wad")) withRandomAccess(path, takeArchive);
    else if (hasExtension(path, EXTENSION)) take(path, bytesOfSource(file), isNamed ? undefined : folderMod(path));
    else if (!isNamed) content.leftOut.push(path);
    else
      throw new DataError(`${path} is a ZED archive of Magic 2015 or Magic Duels. Unpack it, and import the folder.`);
  }

  const sets = [...groupBy(incomingCards, (it) => it.set)].map(([key, all]) => ({
    key,
    info: { dialect: detectDialect(all.map(({ card }) => card)) },
  }));
  for (const [dialect, alike] of groupBy(sets, ({ info }) => info.dialect)) {
    content.notes.push(`The cards for ${listOf(alike.map(({ key }) => key))} read as the ${dialect} dialect.`);
  }
  // A mod is often unpacked into a folder of its own name, so the cards may be in another mod inside it.
  const places = unique(incomingCards.map(({ origin }) => resolve(dirname(origin)) + sep));
  const cardless = [...mods].filter((mod) => !places.some((place) => place.startsWith(resolve(mod) + sep)));
  return { ...content, cards: incomingCards, sets, cardless };
}

function folderMod(path: string): Mod | undefined {
  const folder = modFolderOf(path);
  if (folder === undefined) return undefined;
  return {
    name: basename(folder),
    source: resolve(path) === path ? folder : relative(".", folder) || ".",
    isArchive: false,
  };
}

/** An archive has every name in capitals, so there the card's own `FILENAME` gives the letter case back. */
function nameFor(origin: string, filename: string | undefined): string {
  const { name } = parse(origin);
  if (!isStorableName(name)) {
    throw new DataError(`${origin} cannot be stored: not every system allows a file named ${quote(name)}. Rename it.`);
  }
  return filename !== undefined && gameName(filename) === gameName(name) ? filename : name;
}
