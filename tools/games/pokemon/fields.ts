// Where each field of a card belongs. The model, the rules and edits all go by this list.

import type { TextEntry } from "../../generated/pokemon.js";
import { isSameJson, valueAt, type FieldPath } from "../../util/json/value.js";
import type { CardKey } from "./card.js";
import type { SoundCard } from "./check-schema.js";

/** A value is the same in all of a printing's files, and a word in those of one language. A finish is a file's own. */
export type Place = "value" | "word" | "finish";

/** Whole records, so that a new field in the schema does not compile until it has a place. */
const OF_CARD = {
  card_type: "value",
  subtype: "value",
  stage: "value",
  level: "value",
  hp: "value",
  types: "value",
  weakness: "value",
  resistance: "value",
  retreat: "value",
  tags: "value",
  regulation_mark: "value",
  collector_number: "value",
  rarity: "value",
  lang: "word",
  name: "word",
  subtitle: "word",
  evolves_from: "word",
  stage_text: "word",
  text: "word",
  flavor_text: "word",
  artists: "word",
  set_icon: "word",
  copyright: "word",
  foil: "finish",
  stamps: "finish",
  print_run: "finish",
  size: "finish",
  back: "finish",
  ext: "finish",
  images: "finish",
} as const satisfies Record<CardKey, Place>;

const OF_ENTRY = {
  kind: "value",
  cost: "value",
  damage: "value",
  name: "word",
  text: "word",
} as const satisfies Record<keyof TextEntry, Place>;

type KeysAt<List, At> = { [Key in keyof List]: List[Key] extends At ? Key : never }[keyof List];

/** What a card is in every language. */
export type GameValues = Pick<SoundCard, KeysAt<typeof OF_CARD, "value">> & {
  text?: Pick<TextEntry, KeysAt<typeof OF_ENTRY, "value">>[];
};

function keysAt<Key extends string>(list: Record<Key, Place>, place: Place): Key[] {
  return Object.keys(list).filter((key): key is Key => valueAt(list, key) === place);
}

const [VALUES, WORDS, FINISH] = [keysAt(OF_CARD, "value"), keysAt(OF_CARD, "word"), keysAt(OF_CARD, "finish")];
const ENTRY_VALUES = keysAt(OF_ENTRY, "value");

/** A field that the schema lacks is its file's own. */
export function placeOf([key = "", , inEntry]: FieldPath): Place {
  const isInEntry = key === "text" && inEntry !== undefined;
  const [list, step]: [Record<string, Place>, string | number] = isInEntry ? [OF_ENTRY, inEntry] : [OF_CARD, key];
  return (Object.hasOwn(list, step) ? list[step] : undefined) ?? "finish";
}

function agreeIn<Part>(keys: readonly (keyof Part)[], a: Part, b: Part | undefined): boolean {
  return keys.every((key) => a[key] === b?.[key] || isSameJson(a[key], b?.[key]));
}

export function haveSameValues(a: SoundCard, b: SoundCard): boolean {
  const { text = [] } = a;
  const hasSameEntries =
    a.text?.length === b.text?.length && text.every((it, at) => agreeIn(ENTRY_VALUES, it, b.text?.[at]));
  return hasSameEntries && agreeIn(VALUES, a, b);
}

export const isSameButFinish = (a: SoundCard, b: SoundCard) => agreeIn(WORDS, a, b) && agreeIn(VALUES, a, b);

export const haveSameFinish = (a: SoundCard, b: SoundCard) => agreeIn(FINISH, a, b);
