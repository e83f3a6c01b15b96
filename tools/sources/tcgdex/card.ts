import { isSameText } from "../../games/pokemon/gameplay.js";
import type { TextEntry } from "../../generated/pokemon.js";
import { listAt, textAt, valueAt } from "../../util/json/value.js";
import { kindsOf } from "../community/kinds.js";
import { symbolOf } from "../community/markup.js";
import type { Printing, Values, Wording } from "../community/printing.js";
import {
  abilityKindAt,
  BadValue,
  cardTypeAt,
  cleanText,
  commonValues,
  costAt,
  damageOf,
  enumValueOf,
  idsIn,
  itemsAt,
  lookUp,
  wholeNumberAt,
} from "../community/values.js";
import { byLanguage, CODES } from "./languages.js";
import { marketplaceOf, variantsOf } from "./variants.js";

/** Where TCGdex's words for a rarity are not those that our value is made of. */
const RARITIES: Record<string, string> = {
  HOLO_RARE: "RARE_HOLO",
  HOLO_RARE_V: "RARE_HOLO_V",
  HOLO_RARE_VMAX: "RARE_HOLO_VMAX",
  HOLO_RARE_VSTAR: "RARE_HOLO_VSTAR",
  SECRET_RARE: "RARE_SECRET",
  SHINY_RARE_V: "RARE_SHINY",
  SHINY_RARE_VMAX: "RARE_SHINY",
  FULL_ART_TRAINER: "RARE_ULTRA",
};

/** An entry of the card's text, whose name and effect are still objects by language. */
interface Entry extends Omit<TextEntry, "name" | "text"> {
  name?: unknown;
  effect?: unknown;
}

/** All that `printingOf` reads, at any depth. */
export const USED_KEYS = [
  ...`name category illustrator rarity suffix stage trainerType energyType hp types evolveFrom description item abilities
    attacks type cost damage effect weaknesses resistances value retreat regulationMark dexId variants subtype stamp foil
    size languages normal holo reverse firstEdition thirdParty tcgplayer cardmarket`.split(/\s+/),
  ...Object.values(CODES),
];

export function printingOf(card: unknown): Omit<Printing, "id" | "number"> {
  const cardType = cardTypeAt(card, "category");
  const entries = entriesOf(card, cardType === "POKEMON");
  const wordings = byLanguage((code) => wordingOf(card, entries, code));
  const [first] = Object.values(wordings);
  if (!first) throw new BadValue(["name"], "The card has no name in any language that Cardstock holds.");
  // Many Special Energies are marked as normal ones, but only they have a text.
  const energyType = entries.length > 0 ? "Special" : (valueAt(card, "energyType") ?? "Normal");
  const words = [
    ...["suffix", cardType === "POKEMON" ? "stage" : "trainerType"].map((key) => valueAt(card, key)),
    ...(cardType === "ENERGY" ? [energyType] : []),
  ];
  const hp = wholeNumberAt(card, "hp");
  const rarity = lookUp(RARITIES, valueAt(card, "rarity")) ?? enumValueOf(textAt(card, "rarity") ?? "None");
  const values: Values = {
    card_type: cardType,
    ...kindsOf(cardType, rarity === "ACE_SPEC_RARE" ? [...words, "ACE SPEC"] : words, first.name),
    artist: cleanText(valueAt(card, "illustrator")),
    rarity: rarity === "NONE" || rarity === "" ? undefined : rarity,
    hp: hp === 0 ? undefined : hp,
    ...commonValues(card),
    retreat: wholeNumberAt(card, "retreat"),
  };
  const dexNumbers = idsIn(listAt(card, "dexId"));
  return { values, wordings, dexNumbers, variants: variantsOf(card), marketplace: marketplaceOf(card) };
}

function entriesOf(card: unknown, isPokemon: boolean): Entry[] {
  const wordsOf = (entry: unknown) => ({ name: valueAt(entry, "name"), effect: valueAt(entry, "effect") });
  const entries: Entry[] = [
    { kind: "HELD_ITEM", ...wordsOf(valueAt(card, "item")) },
    { kind: isPokemon ? "RULE_BOX" : "TEXT_BOX", effect: valueAt(card, "effect") },
    ...itemsAt(card, "abilities").map((ability, at) => ({
      kind: abilityKindAt(card, "abilities", at, "type"),
      ...wordsOf(ability),
    })),
    ...itemsAt(card, "attacks").map((attack, at): Entry => ({
      kind: "ATTACK",
      ...wordsOf(attack),
      cost: costAt(card, "attacks", at, "cost"),
      damage: damageOf(valueAt(attack, "damage")),
    })),
  ];
  return entries.filter(({ name, effect }) => isInAnyLanguage(name) || isInAnyLanguage(effect));
}

function isInAnyLanguage(texts: unknown): boolean {
  return Object.keys(byLanguage((code) => wordsIn(texts, code))).length > 0;
}

/** Some texts are only a placeholder, and some spell out a symbol, as in {FAIRY}. */
function wordsIn(texts: unknown, code: string): string | undefined {
  const words = textAt(texts, code)?.replace(/^\s*\{title\}\s*:?|^n\/a$/, "");
  return cleanText(words?.replace(/\{([A-Z]{2,})\}/g, (written, type: string) => symbolOf(type) ?? written));
}

function wordingOf(card: unknown, entries: readonly Entry[], code: string): Wording | undefined {
  const name = wordsIn(valueAt(card, "name"), code);
  if (name === undefined) return undefined;
  const wording: Required<Pick<Wording, "text" | "gaps">> = { text: [], gaps: [] };
  for (const { name: names, effect, ...values } of entries) {
    const text = wordsIn(effect, code);
    // Hundreds of cards have their English text under another language.
    const isCopied = code !== "en" && text !== undefined && isSameText(text, wordsIn(effect, "en") ?? "");
    const entry = { ...values, name: wordsIn(names, code), text: isCopied ? undefined : text };
    wording.text.push(entry);
    const hasGap = (!entry.name && isInAnyLanguage(names)) || (!entry.text && isInAnyLanguage(effect));
    if (hasGap) wording.gaps.push(entry);
  }
  return {
    name,
    evolves_from: wordsIn(valueAt(card, "evolveFrom"), code),
    flavor_text: wordsIn(valueAt(card, "description"), code),
    ...wording,
  };
}
