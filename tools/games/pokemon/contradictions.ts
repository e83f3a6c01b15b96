import { fieldsOf, isSameJson, listAt, textAt } from "../../util/json/value.js";
import { tcglText, type RawCard } from "./card.js";
import { fold } from "./gameplay.js";
import { merge } from "./identity.js";
import { withSymbolsAsWords } from "./symbols.js";

/** The community sources make these up or give them in other ways than the print. */
const APPROXIMATE = /^(artists\.text|set_icon|evolves_from|tags|collector_number\.\w+)$/;
/** They have these in English alone, and not always in their printed place. */
const BOILERPLATE: unknown[] = ["RULE_BOX", "REMINDER", "EFFECT"];

/** What a community card lacks, or words in its own way, says nothing against a card that was typed from the print. */
export function contradictions(source: RawCard, typed: RawCard): string[] {
  if (tcglText(source, "cardID") !== undefined) return merge(source, typed).differences ?? [];
  const placesIn = (card: RawCard) =>
    listAt(card, "text").flatMap((entry, at) => (BOILERPLATE.includes(textAt(entry, "kind")) ? [] : String(at)));
  const [theirPlaces, ourPlaces, ours] = [placesIn(source), placesIn(typed), fieldsOf(typed)];
  const isEnergy = source.subtype === "BASIC";
  const plain = (value: unknown): unknown => (typeof value === "string" ? fold(withSymbolsAsWords(value)) : value);
  const extra = ourPlaces.slice(theirPlaces.length).map((at) => `text.${at}.kind`);
  const differing = [...fieldsOf(source)].flatMap(([field, value]) => {
    const [, at, rest = ""] = /^text\.(\d+)(.*)/.exec(field) ?? [];
    if (APPROXIMATE.test(field) || value === "UNKNOWN" || (at !== undefined && !theirPlaces.includes(at))) return [];
    // They call a Basic Energy by its type alone, and give it a rarity.
    if (isEnergy && /^(name|rarity\.\w+)$/.test(field)) return [];
    const here = at === undefined ? field : `text.${ourPlaces[theirPlaces.indexOf(at)] ?? at}${rest}`;
    return isSameJson(plain(value), plain(ours.get(here))) ? [] : here;
  });
  return [...differing, ...extra];
}
