import type { DerivedFacts } from "../../analysis/derived.js";
import type { CardSet } from "../../dataset/dataset.js";
import type { Game } from "../../games/game.js";
import { gameOf } from "../../games/index.js";
import { columnsOf } from "../../games/table.js";
import { digestOf } from "../../io/digest.js";
import { DataError } from "../../util/errors.js";
import { mayBeUnstorable, unstorableIn } from "../../util/json/unstorable.js";
import type { JsonObject } from "../../util/json/value.js";
import { quote } from "../../util/wording.js";

export type Row = JsonObject & { id: string; printing_id: string };

/** A set's rows as every tabular file has them: by language and file name, with the keys in the order of the columns. */
export interface SetRows {
  game: Game["id"];
  rows: Row[];
  /** The rows as NDJSON. */
  lines: Uint8Array;
  /** Of the rows before they gained their derived columns. */
  digest: string;
  /** Why no table can hold them, if none can. */
  obstacle: string | undefined;
}

export function rowsOf(set: CardSet, derived: DerivedFacts["columns"]): SetRows {
  const { id: game, table } = gameOf(set);
  const blank = Object.fromEntries(columnsOf(table).map(({ name }) => [name, null]));
  const rows = table.rowsOf(set).map((row) => ({ ...blank, ...row }));
  const json = JSON.stringify(rows);
  const [obstacle] = mayBeUnstorable(json) ? rows.flatMap((row) => obstacleIn(row.id, row) ?? []) : [];
  const lines = rows.map((row) => `${JSON.stringify(Object.assign(row, derived.get(row.printing_id)))}\n`);
  return { game, rows, lines: Buffer.from(lines.join("")), digest: digestOf(json).sha256, obstacle };
}

export function obstacleIn(name: string, value: unknown): string | undefined {
  const [found] = unstorableIn(value);
  return found && `${name} has ${found.character} in ${quote(found.path.join("."))}`;
}

/** Refuses what a table would cut off or garble. */
export function refuseObstacle(obstacle: string | undefined): void {
  if (obstacle) throw new DataError(`${obstacle}, which no table can hold. Remove it, or retype the character.`);
}
