import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { readableCards } from "../../dataset/dataset.js";
import type { FiledCard } from "../../dataset/layout.js";
import { gameOf } from "../../games/index.js";
import { readWorkingTree } from "../../games/open-dataset.js";
import { importCards } from "../../import/import.js";
import { packagePath } from "../../io/package-file.js";
import { groupBy } from "../../util/collections.js";
import { UsageError } from "../../util/errors.js";
import { isObject, textAt, withValueAt, type JsonObject } from "../../util/json/value.js";

type Card = FiledCard<JsonObject>;

/** The cards of each set in a folder of exports, or else those of the sample set. `scratch` is an empty folder. */
export async function readOriginals(source: string | undefined, scratch: string): Promise<Card[][]> {
  if (source !== undefined) await importCards({ root: scratch, sources: [source] });
  const dataset = readWorkingTree(source === undefined ? packagePath(".") : scratch);
  const sets = (source === undefined ? ["sample"] : dataset.keys)
    .map((key) => dataset.readSetCards(key))
    .filter((set) => gameOf(set).artifacts.exporter)
    .map((set) => readableCards(set).flatMap(({ card, ...file }) => (isObject(card) ? { ...file, card } : [])))
    .filter((cards) => cards.length > 0);
  if (sets.length === 0) throw new UsageError(`There are no exports in ${source ?? "cards/sample"}.`);
  return sets;
}

/** Writes copies of whole sets as exports, until they hold at least `size` cards. */
export function writeCopies(originals: readonly Card[][], size: number, folder: string): void {
  mkdirSync(folder, { recursive: true });
  for (let written = 0, turn = 0; written < size; turn++) {
    const copy = Math.floor(turn / originals.length);
    for (const [lang, cards] of groupBy(originals[turn % originals.length] ?? [], (it) => it.lang)) {
      const key = `c${copy}-${cards[0].set}`;
      const records = cards.map((card) => copyOf(card, key, `C${copy}`));
      writeFileSync(join(folder, `${key}.${lang}.json`), JSON.stringify(records, null, 2));
      written += cards.length;
    }
  }
}

/** With its own ids and set code, a copy is a reprint and not a duplicate. */
function copyOf({ card, name }: Card, key: string, code: string): JsonObject {
  const edits: [string[], string][] = [
    [["ext", "tcgl", "cardID"], `${key}_${name.replace(/^0+(?=\d)/, "")}`],
    [["ext", "tcgl", "key"], key],
    [["set_icon"], `${code}${textAt(card, "set_icon") ?? ""}`],
  ];
  return edits.reduce((copy, [path, value]) => withValueAt(copy, path, value), card);
}
