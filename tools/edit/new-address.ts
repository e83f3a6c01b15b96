import { requireInfo, type Dataset, type SetFolder, type SetListing } from "../dataset/dataset.js";
import { cardPath, CARDS, REDIRECTS_FILE, requireSetKey, variantId, type Address } from "../dataset/layout.js";
import { movedSets, redirectOf, type RedirectMap } from "../dataset/redirects.js";
import type { StoredGame } from "../dataset/stored-game.js";
import type { SetInfo } from "../generated/dataset.js";
import type { Game } from "../games/game.js";
import { gameOf, games } from "../games/index.js";
import { requirePlainFolder } from "../io/write.js";
import { UsageError } from "../util/errors.js";
import { listOf, nearestWord, quote } from "../util/wording.js";

/** A set that is about to take cards. One that does not exist yet is of the given game. */
export function receivingSet(dataset: Dataset, key: string, game: StoredGame): SetListing & { isNew: boolean } {
  requireSetKey(key);
  const home = movedSets(dataset).get(key);
  if (home !== undefined) throw new UsageError(`The set ${key} has moved to ${home}.`);
  requirePlainFolder(dataset.root, `${CARDS}/${key}`);
  const set = dataset.listSetFiles(key);
  requireInfo(set);
  if (!set.infoFile && set.addresses.length === 0) return { ...set, game, info: { format: game.id }, isNew: true };
  if (set.game === game) return { ...set, isNew: false };
  throw new UsageError(`The set ${key} holds ${set.game.id} cards, so it cannot take a ${game.id} card.`);
}

/** The set for a new card. If that is new too, its game is the `model`'s, or else the one that has the language. */
export function setForNewCard(dataset: Dataset, key: string, lang: string, model?: SetFolder) {
  const known = model ?? (dataset.keys.includes(key) ? dataset.listSetFiles(key) : undefined);
  const game = known?.game ?? games.find((it) => languageMeant(it, lang)) ?? refuseLanguage(lang, games);
  return receivingSet(dataset, key, game);
}

export function newSetNote({ keys }: Dataset, key: string, { official }: SetInfo): string {
  const meant = nearestWord(key, keys);
  const question =
    " Is it official? If the game's publisher released it, add official=true. Otherwise no format allows its cards.";
  return `The set ${key} is new${meant ? `, and not ${meant}` : ""}. Describe it with cardstock edit ${key} "names.en-US=…" code=… releaseDate=….${official === undefined ? question : ""}`;
}

/** What a new set needs for a card from another to be valid in it. */
export function infoLike({ format, dialect, era, classic, declared, ownTags, outsideCards }: SetInfo): SetInfo {
  return { format, dialect, era, classic, declared, ownTags, outsideCards };
}

/** The address that a person means by a language and a name. */
export function addressIn(root: string, set: SetFolder, typedLang: string, typedName: string): Address {
  const { key } = set;
  const game = gameOf(set);
  const lang = languageMeant(game, typedLang) ?? refuseLanguage(typedLang, [game]);
  const name = game.editing.fileName(typedName);
  if (name === undefined) {
    throw new UsageError(
      `${quote(typedName)} cannot name a card's file. Use letters, digits, hyphens and underscores.`,
    );
  }
  requirePlainFolder(root, `${CARDS}/${key}/${lang}`);
  return { set: key, lang, name };
}

function languageMeant({ editing }: Game, typed: string): string | undefined {
  return editing.languages().find((known) => known.toLowerCase() === typed.toLowerCase());
}

function refuseLanguage(typed: string, among: readonly Game[]): never {
  const languages = among.flatMap(({ editing }) => editing.languages());
  throw new UsageError(`${quote(typed)} is no language folder for these cards. Use ${listOf(languages, "or", 12)}.`);
}

/** The file that has an address, on a system that ignores letter case too. */
export function occupantOf({ addresses, strays, game }: SetListing, address: Address): string | undefined {
  const paths = [...addresses.map((it) => cardPath(it, game.files.extension)), ...strays.map(({ path }) => path)];
  const wanted = cardPath(address, game.files.extension).toLowerCase();
  return paths.find((path) => path.toLowerCase() === wanted);
}

/** Ids are permanent, so one that was given up can go back only to the card that had it. */
export function requireUnclaimed(set: SetFolder, redirects: RedirectMap, address: Address, claimant?: string): void {
  const target = redirectOf(set, redirects, address);
  if (target === undefined || target === claimant) return;
  throw new UsageError(
    `${variantId(address)} was the id of ${target}, and still leads there. Choose another name, or remove the entry from ${REDIRECTS_FILE} if no release has had that id.`,
  );
}
