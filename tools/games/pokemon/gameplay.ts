import type { Wording } from "../../dataset/stored-game.js";
import { compareText } from "../../util/collections.js";
import { listAt, textAt, valueAt } from "../../util/json/value.js";
import { recent } from "../../util/memo.js";
import type { RawCard } from "./card.js";
import { printedNumber } from "./names.js";
import { POWER_KINDS } from "./rules/support/kinds.js";
import { withSymbolsAsWords } from "./symbols.js";
import type { Stage, TextKind } from "../../generated/pokemon.js";

/** These restate general rules, and are reworded between printings. */
const BOILERPLATE: TextKind[] = ["REMINDER", "RULE_BOX"];
/** Such a Pokémon is several cards with the same values, and none stands in for another. */
const IN_PIECES: Stage[] = ["LEGEND", "V_UNION"];

const isAmong = (values: readonly string[], value: string | undefined) => values.some((it) => it === value);

/**
 * What no reprint changes: all of a Pokémon but its text, the type of a Basic Energy, and the name of any other card,
 * since the game plays those by their latest text. Subtitles and most tags differ between printings of one card.
 * Upstream's `archetypeID` plays no part: it changes between exports, and most cards lack it.
 */
export function gameplayKey(card: RawCard): string {
  if (card.card_type === "POKEMON") return JSON.stringify([card.card_type, nameKey(card), ...valuesOf(card)]);
  const [types, isEnergy] = [sortedAt(card, "types"), card.card_type === "ENERGY"];
  // "Fire Energy" has become "Basic {R} Energy".
  if (isEnergy && card.subtype === "BASIC" && types.length > 0) return JSON.stringify([card.card_type, types]);
  const isAceSpec = listAt(card, "tags").includes("ACE_SPEC");
  return JSON.stringify([card.card_type, nameKey(card), isEnergy && card.subtype, isAceSpec]);
}

export function wordingOf(card: RawCard): Wording {
  const entries = playedEntries(card);
  if (card.card_type === "POKEMON") {
    const origin = textAt(card, "evolves_from") ?? textAt(card, "stage_text");
    return { texts: entries.map((entry) => textAt(entry, "text") ?? ""), facts: { cardType: card.card_type, origin } };
  }
  // Eras and sources cut a Trainer's text into entries in different ways.
  const parts = entries.flatMap((entry) => [valueAt(entry, "damage", "amount"), valueAt(entry, "text")]);
  const text = [card.hp, ...parts].filter((part) => typeof part === "string" || typeof part === "number").join("\n");
  return { texts: [text], facts: { subtype: textAt(card, "subtype") } };
}

/** A name without what the sources write in different ways: symbols, subtitles, and endings such as "-GX" and "LV.X". */
export const plainName = recent((name: string) =>
  fold(withSymbolsAsWords(name).replace(/\p{Pd}(?=(?:ex|gx)\b)| LV\. ?X$| \([^()]*\)$/giu, "")),
);

function nameKey(part: unknown): string {
  return plainName(textAt(part, "name") ?? "");
}

function valuesOf(card: RawCard): unknown[] {
  const modifier = (field: string) => [
    sortedAt(card[field], "types"),
    textAt(card, field, "operator"),
    valueAt(card, field, "amount"),
  ];
  const entries = playedEntries(card).map((entry) => [
    kindOf(entry),
    nameKey(entry),
    sortedAt(entry, "cost").filter((symbol) => symbol !== "FREE"),
    ["amount", "suffix"].map((field) => valueAt(entry, "damage", field)),
  ]);
  return [
    card.stage,
    isAmong(IN_PIECES, textAt(card, "stage")) && printedNumber(card),
    card.hp,
    sortedAt(card, "types"),
    modifier("weakness"),
    modifier("resistance"),
    card.retreat ?? 0,
    entries,
  ];
}

/** By kind, because not every source knows the printed order. */
function playedEntries(card: RawCard): unknown[] {
  return listAt(card, "text")
    .filter((entry) => !isAmong(BOILERPLATE, textAt(entry, "kind")))
    .sort((a, b) => compareText(kindOf(a), kindOf(b)));
}

/** A reprint gives a power the kind that its own era has. */
function kindOf(entry: unknown): string {
  const kind = textAt(entry, "kind") ?? "";
  return isAmong(POWER_KINDS, kind) ? "ABILITY" : kind;
}

function sortedAt(part: unknown, field: string): unknown[] {
  return listAt(part, field).toSorted();
}

/** Whether two texts are the same once they are folded. Most differ in their first words, so the rest is spared. */
export function isSameText(a: string, b: string): boolean {
  const [x, y] = [fold(a.slice(0, 12)), fold(b.slice(0, 12))];
  return (x.startsWith(y) || y.startsWith(x)) && fold(a) === fold(b);
}

/** Drops what varies with the typesetter: spacing, invisible characters, accents, case, and the style of quotes. */
export function fold(text: string): string {
  const unspaced = text.replaceAll(" ", "");
  if (!/[^!-~]/.test(unspaced)) return unspaced.toLowerCase();
  return unspaced
    .normalize("NFD")
    .replace(/[\s\p{Cc}\p{Cf}\p{M}]/gu, "")
    .replace(/[‘’ʼ]/g, "'")
    .replace(/[“”„«»]/g, '"')
    .toLowerCase();
}
