import type { CardFile, SetFolder } from "../../dataset/dataset.js";
import type { PokemonCard } from "../../generated/pokemon.js";
import { isObject } from "../../util/json/value.js";
import { cached } from "../../util/memo.js";
import type { RawCard } from "./card.js";
import { checkSchema, passed, type SchemaCheckResult, type SoundCard } from "./check-schema.js";
import { withoutEmptyFields } from "./empty-fields.js";
import { backgroundOf, type Background } from "./eras.js";
import { mismatchesOf } from "./placement.js";

/** One file of a printing, typed. */
export interface Variant extends SchemaCheckResult {
  file: CardFile;
  set: SetFolder;
  background: Background;
  /** The card as the file has it, whether or not it fits the schema. */
  raw: RawCard;
  /** Whether the card agrees with its path. If not, it would be compared with the wrong cards. */
  isInPlace: boolean;
}

export function readVariant(file: CardFile, set: SetFolder, isSound = false): Variant {
  const raw = isObject(file.value) ? file.value : {};
  const background = backgroundOf(raw, file, set);
  const filled = isSound ? withoutEmptyFields(raw) : {};
  const { problems, card, typed, doubtful } = isWhole(filled) ? passed(filled) : checkSchema(raw, set, background);
  const isInPlace = raw === file.value && mismatchesOf(raw, file, set).length === 0;
  // Spreading would take several times as long.
  return { problems, card, typed, doubtful, background, file, set, raw, isInPlace };
}

/** For a look at one file, by several rules in turn. */
export const variantOf = cached((file: CardFile, set: SetFolder) => readVariant(file, set));

/** The card of a variant that has passed `validate`. */
export function validCard({ card, file }: Variant): PokemonCard {
  if (!isWhole(card)) throw new Error(`${file.id} breaks the schema, and so cannot be published`);
  return card;
}

function isWhole(card: SoundCard | RawCard): card is PokemonCard {
  return Boolean(card.name && card.card_type && card.lang && card.size && card.back);
}
