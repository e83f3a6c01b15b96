import { textAt, type JsonObject } from "../../dataset/json/value.js";
import type { PokemonCard } from "./types.generated.js";

/** A card as a file or an export has it. Only one that passes the schema is a `PokemonCard`. */
export type RawCard = JsonObject;

export type CardKey = keyof PokemonCard;

/** A field of the card's record in Pokémon TCG Live. A card typed by hand has none. */
export function tcglText(card: RawCard, field: "cardID" | "key" | "reldate"): string | undefined {
  return textAt(card, "ext", "tcgl", field);
}

/** "MEW" for the icon "MEW_EN". */
export function iconPrefix(card: RawCard): string | undefined {
  return /^(.+)_[A-Z]+$/.exec(textAt(card, "set_icon") ?? "")?.[1];
}

/** An alt set gathers odd variants of other sets' cards, which keep their own icons and numbers. */
export function isAltSet(key: string): boolean {
  return key.endsWith("alt");
}
