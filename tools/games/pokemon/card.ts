import type { Language, PokemonCard } from "../../generated/pokemon.js";
import { textAt, type JsonObject } from "../../util/json/value.js";
import { recent } from "../../util/memo.js";

/** A card as a file or an export has it. Only one that passes the schema is a `PokemonCard`. */
export type RawCard = JsonObject;

export type CardKey = keyof PokemonCard;

/** A field of the card's record in Pokémon TCG Live. A card typed by hand has none. */
export function tcglText(card: RawCard, field: "cardID" | "key" | "reldate"): string | undefined {
  return textAt(card, "ext", "tcgl", field);
}

/** "MEW" for the icon "MEW_EN". */
export function iconPrefix(card: RawCard): string | undefined {
  return prefixOf(textAt(card, "set_icon") ?? "");
}

const prefixOf = recent((icon: string) => /^(.+)_[A-Z]+$/.exec(icon)?.[1]);

/** Stands in on the icon of a set that has no code. */
export function codeFromKey(key: string): string {
  return key.toUpperCase().replaceAll("_", "-");
}

const ICON_ENDINGS: Record<Language, string> = {
  "de-DE": "DE",
  "en-US": "EN",
  "es-419": "LA",
  "es-ES": "ES",
  "fr-FR": "FR",
  "it-IT": "IT",
  "pt-BR": "PT",
};

/** "MEW_IT" for "MEW" in it-IT. */
export function iconFor(prefix: string | undefined, lang: string): string | undefined {
  const ending = textAt(ICON_ENDINGS, lang);
  return prefix && ending && `${prefix}_${ending}`;
}

/** However it is spelt. It need not come last: Italian puts a Pokémon's owner after it. */
export const EX_IN_NAME = /(?<=[^\s\p{Pd}])[\s\p{Pd}]+ex(?!\p{L})/iu;

/** An alt set gathers odd variants of other sets' cards, which keep their own icons and numbers. */
export function isAltSet(key: string): boolean {
  return key.endsWith("alt");
}

/** These reprints keep the numbers of their first sets, so several cards of one set can share a number. */
export function isClassicReprint(card: RawCard): boolean {
  return textAt(card, "rarity", "designation") === "CLASSIC_COLLECTION";
}

/** Undefined for any other card. */
export function basicEnergyType({ subtype, types }: Partial<PokemonCard>): string | undefined {
  return subtype === "BASIC" ? types?.[0] : undefined;
}
