import type { CardFile, SetFolder } from "../dataset/dataset.js";
import { UsageError } from "../dataset/errors.js";
import { cardPath, variantId, type Address } from "../dataset/layout.js";
import { contentOf } from "../dataset/stored-file.js";

export interface CardMove {
  from: CardFile;
  to: Address;
  path: string;
  text: string;
}

/** All that a move does. Files are given by their paths, each with its new text. */
export interface MovePlan {
  cards: CardMove[];
  /** Written before the cards. */
  before: [string, string][];
  /** Written once the old files are gone. One without a text is removed. */
  after: [string, string | undefined][];
  /** The other cards whose references to a moved one are rewritten. */
  retargeted: [string, string][];
  notes: string[];
}

export function cardMove({ format }: SetFolder, from: CardFile, to: Address): CardMove {
  const card = format.authoring.relocate(contentOf(from), from, to);
  if (format.fitsPath(from.value, from) && !format.fitsPath(card, to)) {
    throw new UsageError(`${from.id} cannot be named ${variantId(to)}: a card's name starts with its printed number.`);
  }
  return { from, to, path: cardPath(to, format.extension), text: card === from.value ? from.text : format.print(card) };
}
