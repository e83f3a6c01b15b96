import { deflateRawSync, inflateRawSync } from "node:zlib";
import { readableCards, type CardSet } from "../../dataset/dataset.js";
import { printingId } from "../../dataset/layout.js";
import { linksOf } from "../../dataset/links.js";
import type { Game } from "../../games/game.js";
import { gameOf, games } from "../../games/index.js";
import { columnsOf, type Column } from "../../games/table.js";
import { DataError } from "../../util/errors.js";
import { mayBeUnstorable, unstorableIn } from "../../util/json/unstorable.js";
import { isList, isObject, type JsonObject } from "../../util/json/value.js";
import { quote } from "../../util/wording.js";
import type { DerivedFacts } from "../../analysis/derived.js";
import { variantNamesIn } from "../../games/variant-names.js";
import { digestOf } from "../../io/digest.js";

/** One game's rows, as every tabular file has them. */
export interface GameTable {
  name: string;
  game: Game;
  columns: Column[];
  length: number;
  /** Of the sets with these keys, or of all. A set at a time, by language and then by file name, with the keys in the order of the columns. */
  batches(only?: ReadonlySet<string>): Iterable<JsonObject[]>;
}

/** A set's rows. They wait, compressed, for the facts that are derived from all sets. */
export interface PackedRows {
  key: string;
  game: Game["id"];
  length: number;
  bytes: Uint8Array;
  /** Of the rows themselves. The bytes differ between builds of Node. */
  digest: string;
  /** Why no table can hold them, if none can. */
  obstacle: string | undefined;
}

export function packRows(set: CardSet): PackedRows {
  const { key } = set;
  const game = gameOf(set);
  // It gives every row its keys in the order of the columns.
  const blank = Object.fromEntries(columnsOf(game.table).map(({ name }) => [name, null]));
  const variantNames = variantNamesIn(set);
  const rows = readableCards(set).flatMap((file) => {
    const variant = variantNames.has(file.id) && { variant_name: variantNames.get(file.id) };
    const ids = { id: file.id, set_key: key, printing_id: printingId(file, game), ...variant };
    return game.table.rows(file.card, file, linksOf(set, file.name)).map((row) => ({ ...blank, ...ids, ...row }));
  });
  const json = JSON.stringify(rows);
  const [obstacle] = mayBeUnstorable(json) ? rows.flatMap((row) => obstacleIn(row.id, row) ?? []) : [];
  // The copy lets go of the larger buffer that zlib wrote into.
  const bytes = new Uint8Array(deflateRawSync(json, { level: 1 }));
  return { key, game: game.id, length: rows.length, bytes, digest: digestOf(json).sha256, obstacle };
}

function obstacleIn(name: string, value: unknown): string | undefined {
  const [found] = unstorableIn(value);
  return found && `${name} has ${found.character} in ${quote(found.path.join("."))}`;
}

/** Refuses what a table would cut off or garble. */
export function requireStorable(rows: readonly PackedRows[], others: Record<string, unknown> = {}): void {
  const obstacles = [
    ...rows.map(({ obstacle }) => obstacle),
    ...Object.entries(others).map((other) => obstacleIn(...other)),
  ];
  const obstacle = obstacles.find((it) => it !== undefined);
  if (obstacle) throw new DataError(`${obstacle}, which no table can hold. Remove it, or retype the character.`);
}

export function tablesOf({ rows, derived }: { rows: readonly PackedRows[]; derived: DerivedFacts }): GameTable[] {
  return games.map((game) => {
    const packs = rows.filter((pack) => pack.game === game.id && pack.length > 0);
    return {
      name: game.id,
      game,
      columns: columnsOf(game.table),
      length: packs.reduce((sum, { length }) => sum + length, 0),
      *batches(only) {
        for (const { bytes } of packs.filter(({ key }) => only?.has(key) ?? true)) {
          const parsed: unknown = JSON.parse(inflateRawSync(bytes).toString());
          const batch = isList(parsed) ? parsed.filter(isObject) : [];
          for (const row of batch) Object.assign(row, derived.columns.get(row.printing_id));
          yield batch;
        }
      },
    };
  });
}
