import type { Identity, Merged } from "../../dataset/stored-game.js";
import { unique } from "../../util/collections.js";
import { differingFields } from "../../util/json/fields.js";
import { fieldsOf, isEmpty, isList, isObject, listAt, omit, textAt, type JsonObject } from "../../util/json/value.js";
import { iconPrefix, isAltSet, isClassicReprint, type CardKey, type RawCard } from "./card.js";
import { asText } from "./details.js";
import { printedNumber } from "./names.js";

/** Printed on every card, but absent upstream outside English. Someone who types the card will have them. */
const OFTEN_MISSING: CardKey[] = ["artists", "copyright", "flavor_text"];
/** Not printed. Each holds one entry per digital source, such as `tcgl`. */
export const BY_SOURCE: CardKey[] = ["ext", "images"];

export function identify(card: RawCard, set: string): Identity {
  const icon = textAt(card, "set_icon");
  const lang = textAt(card, "lang") ?? "";
  const variant = [
    printedNumber(card) ?? textAt(card, "name"),
    textAt(card.foil, "type"),
    textAt(card.foil, "mask"),
    textAt(card.size),
    textAt(card.back),
    isAltSet(set) && icon,
    card.stamps === undefined ? "" : listAt(card.stamps).map(asText).sort().join(),
    textAt(card.print_run),
    isClassicReprint(card) && textAt(card.name),
  ].join("\n");
  // An alt card can match a card of another set in all that is printed, and still be a different card.
  const printed = `${isAltSet(set) ? set : ""}\n${lang}\n${icon ?? ""}\n${variant}`;
  return { lang, variant, printed };
}

export function merge(base: RawCard, other: RawCard): Merged<RawCard> {
  const gained = OFTEN_MISSING.filter((key) => isEmpty(base[key]) && !isEmpty(other[key]));
  const card = { ...base };
  for (const key of gained) card[key] = other[key];

  // Compare the two as if each had the sources that only the other has.
  const completed = { ...other };
  for (const key of BY_SOURCE.filter((name) => isObject(base[name]) || isObject(other[name]))) {
    const [ours, theirs] = [sourcesIn(base[key]), sourcesIn(other[key])];
    card[key] = { ...ours, ...omit(theirs, Object.keys(ours)) };
    completed[key] = { ...ours, ...theirs };
  }
  const differences = differingFields(comparable(card), comparable(completed));
  return differences.length > 0 ? { differences } : { card };
}

function sourcesIn(value: unknown): JsonObject {
  return isObject(value) ? value : {};
}

/** The order of tags, and their repeats, are upstream's accidents, which nobody who types the card could know. */
function comparable(card: RawCard) {
  return fieldsOf(isList(card.tags) ? { ...card, tags: unique(card.tags).sort() } : card);
}

export function printedCode(set: string, cards: readonly RawCard[]): string | undefined {
  const prefixes = unique(cards.map(iconPrefix));
  return prefixes.length === 1 && !isAltSet(set) ? prefixes[0] : undefined;
}
