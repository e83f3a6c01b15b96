import type { CardFile, SetFolder } from "../dataset/dataset.js";
import { cardPath, variantId, type Address } from "../dataset/layout.js";
import { contentOf } from "../dataset/stored-file.js";
import type { Change } from "../io/write.js";
import { UsageError } from "../util/errors.js";

export interface CardMove {
  from: CardFile;
  to: Address;
  path: string;
  text: string;
}

/** All that a move does. Files are given by their paths, each with its new text. */
export interface MovePlan {
  cards: CardMove[];
  /** What becomes of `set.json`, the links and the records of imports. */
  bookkeeping: Change[];
  /** The other cards whose references to a moved one are rewritten. */
  retargeted: [string, string][];
  notes: string[];
}

export function cardMove({ game }: SetFolder, from: CardFile, to: Address): CardMove {
  const card = game.identity.relocate(contentOf(from), from, to);
  if (game.identity.fitsPath(from.value, from) && !game.identity.fitsPath(card, to)) {
    throw new UsageError(`${from.id} cannot be named ${variantId(to)}: a card's name starts with its printed number.`);
  }
  return {
    from,
    to,
    path: cardPath(to, game.files.extension),
    text: card === from.value ? from.text : game.files.print(card),
  };
}

/** Nobody can tell which of the two files has the edit, so neither may replace the other. */
export function changedSinceMove(from: string, to: string): UsageError {
  return new UsageError(
    `A move that was cut short copied ${from} to ${to}, and one of them has changed since. Nothing was changed. Compare them with git diff --no-index, put what is right in the first, remove the second, and run this again.`,
  );
}
