// Reads the values that both sources write in nearly the same way.

import { TYPE_OF_SYMBOL } from "../../games/pokemon/symbols.js";
import { tidy } from "../../games/pokemon/tidy.js";
import type { CostSymbol, Damage, EnergyType, TextKind } from "../../generated/pokemon.js";
import { unique } from "../../util/collections.js";
import { dayAtStart } from "../../util/days.js";
import { isEmpty, listAt, textAt, valueAt, type FieldPath } from "../../util/json/value.js";
import { recent } from "../../util/memo.js";
import { quote } from "../../util/wording.js";
import { withoutMarkup } from "./markup.js";
import type { Values } from "./printing.js";

/** A value that makes its card unusable. The reader adds the file and the line. */
export class BadValue extends Error {
  constructor(
    readonly path: FieldPath,
    message: string,
  ) {
    super(message);
  }
}

export function cleanText(value: unknown): string | undefined {
  const text = typeof value === "string" ? tidy(withoutMarkup(value)) : "";
  return text === "" ? undefined : text;
}

/** "RARE_HOLO_LV_X" for "Rare Holo LV.X". */
export const enumValueOf = recent((words: string) => {
  const plain = words.normalize("NFD").replace(/\p{M}|['’]/gu, "");
  return (plain.toUpperCase().match(/[A-Z0-9]+/g) ?? []).join("_");
});

/** The entry of a table for some words, however they are spelt. */
export function lookUp<T>(table: Readonly<Record<string, T>>, words: unknown): T | undefined {
  const key = enumValueOf(textAt(words) ?? "");
  return Object.hasOwn(table, key) ? table[key] : undefined;
}

export function wholeNumberAt(card: unknown, ...path: FieldPath): number | undefined {
  const value = valueAt(card, ...path);
  if (isEmpty(value)) return undefined;
  if ((typeof value === "number" || typeof value === "string") && /^\d{1,9}$/.test(String(value))) return Number(value);
  throw new BadValue(path, `${quote(path.join("."))} is ${quote(value)}, which is no whole number.`);
}

/** For ids, where a wrong one costs only itself. */
export function idsIn(values: readonly unknown[]): number[] {
  return unique(values.flatMap((value) => (Number.isSafeInteger(value) && Number(value) > 0 ? Number(value) : [])));
}

/** The fixed value that some words stand for, however they are spelt. */
function oneOf<T extends string>(values: readonly T[], words: unknown): T | undefined {
  const name = enumValueOf(textAt(words) ?? "");
  return values.find((value) => value === name);
}

export function typeNamed(word: unknown): EnergyType | undefined {
  return oneOf(Object.values(TYPE_OF_SYMBOL), word);
}

function typeAt(card: unknown, ...path: FieldPath): EnergyType {
  const word = valueAt(card, ...path);
  const type = typeNamed(word);
  if (!type) throw new BadValue(path, `${quote(word ?? "")} is no Energy type.`);
  return type;
}

/** A list that may be absent. */
export function itemsAt(card: unknown, ...path: FieldPath): unknown[] {
  const value = valueAt(card, ...path);
  if (isEmpty(value) || Array.isArray(value)) return listAt(value);
  throw new BadValue(path, `${quote(path.join("."))} must be a list.`);
}

function typesAt(card: unknown, key: string): EnergyType[] | undefined {
  const types = unique(itemsAt(card, key).map((_, at) => typeAt(card, key, at)));
  return types.length > 0 ? types : undefined;
}

/** Undefined if the source gives no cost, which may or may not mean a free attack. */
function costAt(card: unknown, ...path: FieldPath): CostSymbol[] | undefined {
  const words = itemsAt(card, ...path);
  if (words.length === 0) return undefined;
  return words.every((word) => word === "Free") ? ["FREE"] : words.map((_, at) => typeAt(card, ...path, at));
}

function withPlainSigns(value: unknown): string {
  const written = typeof value === "number" ? String(value) : (textAt(value) ?? "");
  return written.normalize("NFKC").replace(/\s/g, "").replace(/[x*]/gi, "×").replace(/[−–]/g, "-");
}

const SUFFIXES = ["×", "+", "-", "?"] as const;

function damageOf(value: unknown): Damage | undefined {
  const written = withPlainSigns(value);
  if (written === "?") return { amount: 0, suffix: "?" };
  const [, amount, sign] = /^(\d{1,9})([×+?-]?)$/.exec(written) ?? [];
  const suffix = SUFFIXES.find((it) => it === sign);
  return Number(amount) > 0 ? { amount: Number(amount), ...(suffix && { suffix }) } : undefined;
}

/** The types of a list of weaknesses or resistances, and the one value that they share. */
function modifierAt(card: unknown, key: string) {
  const list = itemsAt(card, key);
  const types = unique(list.map((_, at) => typeAt(card, key, at, "type")));
  const written = list.map((item) => withPlainSigns(valueAt(item, "value"))).find((it) => /[1-9]/.test(it));
  const amount = written === undefined ? undefined : Number(/\d+/.exec(written)?.[0]);
  return types.length > 0 ? { types, amount } : undefined;
}

function weaknessOf(card: unknown): Values["weakness"] {
  const { types, amount } = modifierAt(card, "weaknesses") ?? {};
  if (!types || amount === undefined) return types && { types };
  // The amount tells the operator, which is often left out or mistyped.
  return { types, operator: amount < 10 ? "×" : "+", amount };
}

function resistanceOf(card: unknown): Values["resistance"] {
  const { types, amount } = modifierAt(card, "resistances") ?? {};
  return types && (amount === undefined ? { types } : { types, operator: "-", amount });
}

function markOf(value: unknown): string | undefined {
  const mark = cleanText(value)?.toUpperCase();
  return mark?.length === 1 ? mark : undefined;
}

/** The values that both sources keep under the same keys. */
export function commonValues(card: unknown): Pick<Values, "regulation_mark" | "types" | "weakness" | "resistance"> {
  return {
    regulation_mark: markOf(valueAt(card, "regulationMark")),
    types: typesAt(card, "types"),
    weakness: weaknessOf(card),
    resistance: resistanceOf(card),
  };
}

const ABILITY_KINDS: TextKind[] = ["ABILITY", "POKE_BODY", "POKE_POWER", "POKEMON_POWER", "ANCIENT_TRAIT"];

/** A card's abilities and then its attacks. `usualCost` is for an attack that the source gives none. */
export function movesOf<Words>(card: unknown, wordsOf: (entry: unknown) => Words, usualCost?: CostSymbol[]) {
  const abilities = itemsAt(card, "abilities").map((ability, at) => {
    const words = valueAt(ability, "type") ?? "Ability";
    const kind = oneOf(ABILITY_KINDS, words);
    if (kind) return { kind, ...wordsOf(ability) };
    throw new BadValue(["abilities", at, "type"], `${quote(words)} is no kind of ability that Cardstock knows.`);
  });
  const attacks = itemsAt(card, "attacks").map((attack, at) => ({
    kind: "ATTACK" as const,
    ...wordsOf(attack),
    cost: costAt(card, "attacks", at, "cost") ?? usualCost,
    damage: damageOf(valueAt(attack, "damage")),
  }));
  return [...abilities, ...attacks];
}

const CARD_TYPES: Values["card_type"][] = ["POKEMON", "TRAINER", "ENERGY"];

export function cardTypeAt(card: unknown, key: string): Values["card_type"] {
  const cardType = oneOf(CARD_TYPES, valueAt(card, key));
  if (!cardType) throw new BadValue([key], `${quote(key)} must say whether this is a Pokémon, a Trainer or an Energy.`);
  return cardType;
}

/** "2023-09-22" for "2023/09/22". */
export function dayOf(value: unknown): string | undefined {
  const day = textAt(value)?.replaceAll("/", "-");
  return dayAtStart(day) === day ? day : undefined;
}
