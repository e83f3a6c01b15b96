import { existsSync } from "node:fs";
import { join } from "node:path";
import { contentOf, readStoredFile, schemaParser } from "../dataset/stored-file.js";
import type { DeckCards } from "../generated/dataset.js";
import { diskTree } from "../io/file-tree.js";
import { isFolder } from "../io/files.js";
import { allowingNewKeys } from "../io/schemas.js";
import { DataError, UsageError } from "../util/errors.js";
import { DECK_CARDS } from "./cards.js";

const parseDeckCards = schemaParser<DeckCards>("deck-cards.schema.json", allowingNewKeys);

/** The cards for decks in a downloaded release. */
export function deckCardsIn(folder: string): DeckCards {
  if (!isFolder(folder)) throw new UsageError(`${folder} is not a folder.`);
  const path = join(folder, DECK_CARDS);
  if (!existsSync(path))
    throw new DataError(`${folder} has no ${DECK_CARDS}. Download that from a release that has it.`);
  return contentOf({ ...readStoredFile(diskTree(folder), DECK_CARDS, parseDeckCards), path });
}
