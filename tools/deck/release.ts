// Takes the cards for decks from a downloaded release.

import { existsSync } from "node:fs";
import { join } from "node:path";
import type { Dataset } from "../dataset/dataset.js";
import { cardPath, setInfoPath } from "../dataset/layout.js";
import { readDataset } from "../dataset/read-dataset.js";
import { contentOf, readStoredFile, schemaParser, type Parser } from "../dataset/stored-file.js";
import type { DeckCards, Sets } from "../dataset/types.generated.js";
import { games } from "../games/index.js";
import { diskTree, memoryTree } from "../io/file-tree.js";
import { isFolder } from "../io/files.js";
import { allowingNewKeys } from "../io/schemas.js";
import { DataError, UsageError } from "../util/errors.js";
import { parseJson } from "../util/json/parse.js";
import { listAt, printJson } from "../util/json/value.js";
import { DECK_CARDS } from "./cards.js";

const SETS = "sets.json";

const parseDeckCards = schemaParser<DeckCards>("deck-cards.schema.json", allowingNewKeys);
const parseSets = schemaParser<Sets>("sets.schema.json", allowingNewKeys);

function readFrom<Value>(folder: string, name: string, parse: Parser<Value>): Value {
  const path = join(folder, name);
  if (!existsSync(path)) throw new DataError(`${folder} has neither ${DECK_CARDS} nor ${name}. Download the first.`);
  return contentOf({ ...readStoredFile(diskTree(folder), name, parse), path });
}

/** Undefined for a release from before there was such a file. */
export function deckCardsIn(folder: string): DeckCards | undefined {
  if (!isFolder(folder)) throw new UsageError(`${folder} is not a folder.`);
  return existsSync(join(folder, DECK_CARDS)) ? readFrom(folder, DECK_CARDS, parseDeckCards) : undefined;
}

/** Such a release has every card in its exports, and no legality. */
export function datasetOfExports(folder: string): Dataset {
  const texts = new Map<string, string>();
  for (const [set, summary] of Object.entries(readFrom(folder, SETS, parseSets))) {
    const { format, names, code, aliases, releaseDate, official, languages } = summary;
    const game = games.find(({ id, decks }) => id === format && decks);
    if (!game) continue;
    const info = { format, names, code: code ?? undefined, aliases, releaseDate: releaseDate ?? undefined, official };
    texts.set(setInfoPath(set), printJson(info));
    for (const lang of Object.keys(languages)) {
      for (const [at, card] of listAt(readFrom(folder, `${set}.${lang}.json`, parseJson)).entries()) {
        const { identity, lookup, files } = game;
        const held = identity.nameInHeldId?.(identity.heldId?.(card) ?? "", [set]);
        const printing = identity.printingOf(held ?? lookup.profiles(card, { format: game.id })[0]?.number ?? "card");
        texts.set(cardPath({ set, lang, name: `${printing}_${at}` }, files.extension), printJson(card));
      }
    }
  }
  return readDataset(folder, memoryTree(texts), games);
}
