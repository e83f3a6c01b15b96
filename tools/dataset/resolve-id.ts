import { existsSync, realpathSync } from "node:fs";
import { join, relative } from "node:path";
import { unique, type NonEmpty } from "../util/collections.js";
import { UsageError } from "../util/errors.js";
import { listOf, nearestWord, quote } from "../util/wording.js";
import { groupByCard, type CardFile, type Dataset, type SetListing } from "./dataset.js";
import { addressOf, CARDS, variantId, type Address } from "./layout.js";
import { looseName } from "./loose-name.js";
import { knownRedirects, movedSets } from "./redirects.js";

/** The card that an id names. */
export interface NamedCard {
  set: SetListing;
  /** All of its foils and languages. */
  variants: NonEmpty<CardFile>;
  /** The one that a variant id names. A printing id names none, unless there is only one. */
  named: CardFile | undefined;
  /** The files of different cards that share its number. */
  others: CardFile[];
}

/** The files that the id stands for. */
export function filesMeant({ variants, named }: NamedCard): CardFile[] {
  return named ? [named] : variants;
}

/** The steps of an id, which people also give as a path: from the current folder, or as a report shows it. */
export function stepsOf({ root }: Pick<Dataset, "root">, text: string): string[] {
  const inCards = existsSync(text) ? relative(realpathSync.native(join(root, CARDS)), realpathSync.native(text)) : "";
  const path = inCards === "" || inCards.startsWith("..") ? text.trim().replace(/^(\.[\\/])?cards[\\/]/, "") : inCards;
  return path
    .replace(/\.(json|xml)$/i, "")
    .split(/[\\/]/)
    .filter(Boolean);
}

/** Finds the card of a variant id or a printing id. With `follow`, an id that was moved leads to its card today. */
export function resolveId(dataset: Dataset, text: string, { follow = true } = {}): NamedCard {
  const steps = stepsOf(dataset, text);
  const found = liveCard(dataset, steps);
  if (found) return found;
  const target = redirectFrom(dataset, steps);
  const moved = target && liveCard(dataset, target);
  if (moved && follow) return moved;
  throw new UsageError(moved ? `${steps.join("/")} has moved to ${target.join("/")}.` : whyNoCard(dataset, steps));
}

function liveCard(dataset: Dataset, steps: readonly string[]): NamedCard | undefined {
  const key = dataset.keys.find((it) => it === steps[0]?.toLowerCase() || it === steps[0]);
  if (key === undefined) return undefined;
  const set = dataset.listSetFiles(key);
  return cardAmong(set, steps, set.addresses, (address) => dataset.readCard(address, set.game));
}

/** The card that the steps of an id name among some files of a set. Only the files of its printing are read. */
export function cardAmong<Entry extends Address>(
  set: SetListing,
  steps: readonly string[],
  entries: readonly Entry[],
  read: (entry: Entry) => CardFile,
): NamedCard | undefined {
  const matching = entries.filter((entry) => isNamedBy(steps, entry, set));
  const address = matching.find(({ name }) => name === steps.at(-1)) ?? matching[0];
  if (!address) return undefined;
  const { identity } = set.game;
  const files = entries.filter(({ name }) => identity.printingOf(name) === identity.printingOf(address.name)).map(read);
  const isMeant = ({ id }: CardFile) => id === variantId(address);
  const cards = groupByCard(set, files);
  const variants = cards.find((some) => some.some(isMeant));
  if (!variants) return undefined;
  const named = steps.length === 3 || variants.length === 1 ? variants.find(isMeant) : undefined;
  return { set, variants, named, others: cards.filter((some) => some !== variants).flat() };
}

function isNamedBy(steps: readonly string[], { lang, name }: Address, { game }: Pick<SetListing, "game">): boolean {
  const [, second = "", third = ""] = steps;
  if (steps.length === 2) return looseName(second) === looseName(game.identity.printingOf(name));
  return steps.length === 3 && second.toLowerCase() === lang.toLowerCase() && looseName(third) === looseName(name);
}

function redirectFrom(dataset: Dataset, steps: readonly string[]): string[] | undefined {
  for (const [from, to] of knownRedirects(dataset)) {
    const [source, target] = [addressOf(from), addressOf(to)];
    if (source.set !== steps[0] || !looseName(source.name).startsWith(looseName(steps.at(-1) ?? ""))) continue;
    const { game } = dataset.listSetFiles(target.set);
    if (!isNamedBy(steps, source, { game })) continue;
    return steps.length === 3 ? to.split("/") : [target.set, game.identity.printingOf(target.name)];
  }
  const key = movedSets(dataset).get(steps[0] ?? "");
  return key === undefined ? undefined : [key, ...steps.slice(1)];
}

function whyNoCard(dataset: Dataset, steps: readonly string[]): string {
  const [key = "", lang = ""] = steps;
  const advice = "Run cardstock find with its name or number.";
  if (steps.length < 2 || steps.length > 3) {
    return `${quote(steps.join("/"))} is not a card's id, such as sv3-5/en-US/025_ph or sv3-5/025. ${advice}`;
  }
  if (!dataset.keys.includes(key)) {
    const meant = nearestWord(key, dataset.keys);
    return `There is no set ${quote(key)}. ${meant ? `Did you mean ${meant}?` : advice}`;
  }
  const languages = unique(dataset.listSetFiles(key).addresses.map((address) => address.lang));
  if (steps.length === 3 && languages.length > 0 && !languages.includes(lang)) {
    return `The set ${key} has no cards in ${quote(lang)}, only in ${listOf(languages)}.`;
  }
  return `There is no card ${steps.join("/")}. ${advice}`;
}
