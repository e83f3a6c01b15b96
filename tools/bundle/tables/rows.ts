import type { DerivedFacts } from "../../analysis/derived.js";
import type { CardSet } from "../../dataset/dataset.js";
import type { Game } from "../../games/game.js";
import { gameOf } from "../../games/index.js";
import { columnsOf, type Table } from "../../games/table.js";
import { digestOf } from "../../io/digest.js";
import { DataError } from "../../util/errors.js";
import { mayBeUnstorable, unstorableIn } from "../../util/json/unstorable.js";
import { isObject, type JsonObject } from "../../util/json/value.js";
import { cached } from "../../util/memo.js";
import { quote } from "../../util/wording.js";

export type Row = JsonObject & { id: string; printing_id: string };

/** A set's rows as every tabular file has them: by language and file name, with the keys in the order of the columns. */
export interface SetRows {
  game: Game["id"];
  rows: Row[];
  /** The rows as NDJSON. */
  lines: Uint8Array;
  digest: string;
  /** Why no table can hold them, if none can. */
  obstacle: string | undefined;
}

export function rowsOf(set: CardSet, derived: DerivedFacts["columns"]): SetRows {
  const { id: game, table } = gameOf(set);
  const blank = blankRow(table);
  const rows = table.rowsOf(set).map((row) => Object.assign({ ...blank }, row, derived.get(row.printing_id)));
  const json = rows.map((row) => `${JSON.stringify(row)}\n`);
  const [obstacle] = rows.flatMap((row, at) => (mayBeUnstorable(json[at] ?? "") && obstacleIn(row.id, row)) || []);
  const lines = Buffer.concat(json.map((line) => Buffer.from(line)));
  return { game, rows, lines, digest: digestOf(lines).sha256, obstacle };
}

/** It gives every row its keys in the order of the columns. A copy of parsed JSON is quicker to fill and to print. */
const blankRow = cached((table: Table): JsonObject => {
  const fields = columnsOf(table).map(({ name }) => `"${name}":null`);
  const blank: unknown = JSON.parse(`{${fields.join()}}`);
  return isObject(blank) ? blank : {};
});

export function obstacleIn(name: string, value: unknown): string | undefined {
  const [found] = unstorableIn(value);
  return found && `${name} has ${found.character} in ${quote(found.path.join("."))}`;
}

/** Refuses what a table would cut off or garble. */
export function refuseObstacle(obstacle: string | undefined): void {
  if (obstacle) throw new DataError(`${obstacle}, which no table can hold. Remove it, or retype the character.`);
}
