import { EVERY_LANGUAGE, type Address } from "../../dataset/layout.js";
import type { Identity, Merged } from "../../dataset/stored-game.js";
import { detached } from "../../util/collections.js";
import { differingFields } from "../../util/json/fields.js";
import { isToken, valueOf, type DuelsCard } from "./card.js";
import { fieldsOf } from "./fields.js";

export const FILENAME = ["FILENAME", "text"] as const;

/** It is what checks keep of a card once its set is done with. */
export function filenameOf(card: DuelsCard): string | undefined {
  return detached(valueOf(card, ...FILENAME));
}

/** A name as the game looks it up, and as a WAD stores it. Letters whose capital Windows-1252 lacks stay as they are. */
export function gameName(name: string): string {
  return name.replace(/[a-zà-öø-þ]+/g, (letters) => letters.toUpperCase());
}

/** Each mod needs its own file of a card, so cards of two sets are never one. */
export function identify(card: DuelsCard, set: string): Identity {
  const variant = gameName(filenameOf(card) || card.source);
  return { lang: EVERY_LANGUAGE, variant, printed: `${set}/${variant}` };
}

export function fitsPath(card: DuelsCard, { name }: Address): boolean {
  return filenameOf(card) === name;
}

/** A file is one author's whole work, so two versions have nothing to add to each other. */
export function merge(base: DuelsCard, other: DuelsCard): Merged<DuelsCard> {
  const differences = differingFields(fieldsOf(base), fieldsOf(other));
  return differences.length > 0 ? { differences } : { card: base };
}

/** Tokens of one name may differ in every other way. */
export function gameplayKey(card: DuelsCard): string | undefined {
  return isToken(card) ? undefined : valueOf(card, "CARDNAME", "text") || undefined;
}
