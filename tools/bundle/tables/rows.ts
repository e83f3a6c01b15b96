import { deflateRawSync, inflateRawSync } from "node:zlib";
import { readableCards, type CardSet } from "../../dataset/dataset.js";
import { printingId } from "../../dataset/layout.js";
import type { Reprints } from "../../dataset/types.generated.js";
import type { Game } from "../../games/game.js";
import { games } from "../../games/index.js";
import { columnsOf, type Column } from "../../games/table.js";
import { DataError } from "../../util/errors.js";
import { mayBeUnstorable, unstorableIn } from "../../util/json/unstorable.js";
import { isList, isObject, type JsonObject } from "../../util/json/value.js";
import { quote } from "../../util/wording.js";

/** One game's rows, as every tabular file has them. */
export interface GameTable {
  name: string;
  game: Game;
  columns: Column[];
  length: number;
  /** A set at a time, by language and then by file name, with the keys in the order of the columns. */
  batches(): Iterable<JsonObject[]>;
}

/** A set's rows. A later set can hold the first printing of a card, so they wait for their reprint groups, compressed. */
export interface PackedRows {
  key: string;
  game: Game["id"];
  length: number;
  bytes: Uint8Array;
  /** Why no table can hold them, if none can. */
  fault: string | undefined;
}

export function packRows(set: CardSet): PackedRows {
  const { key, game } = set;
  const rows = readableCards(set).flatMap((file) => {
    const ids = { id: file.id, lang: "", set_key: key, printing_id: printingId(file, game), reprint_group_id: "" };
    return game.table.rows(file.card, file).map((row) => Object.assign({}, ids, row));
  });
  const json = JSON.stringify(rows);
  const [fault] = mayBeUnstorable(json) ? rows.flatMap((row) => faultIn(row.id, row) ?? []) : [];
  // The copy lets go of the larger buffer that zlib wrote into.
  const bytes = new Uint8Array(deflateRawSync(json, { level: 1 }));
  return { key, game: game.id, length: rows.length, bytes, fault };
}

function faultIn(name: string, value: unknown): string | undefined {
  const [found] = unstorableIn(value);
  return found && `${name} has ${found.character} in ${quote(found.path.join("."))}`;
}

/** Refuses what a table would cut off or garble. */
export function requireStorable(rows: readonly PackedRows[], others: Record<string, unknown> = {}): void {
  const faults = [...rows.map(({ fault }) => fault), ...Object.entries(others).map((other) => faultIn(...other))];
  const fault = faults.find((it) => it !== undefined);
  if (fault) throw new DataError(`${fault}, which no table can hold. Remove it, or retype the character.`);
}

export function tablesOf({ rows, reprints }: { rows: readonly PackedRows[]; reprints: Reprints }): GameTable[] {
  const groupOf = new Map<unknown, string>();
  for (const [group, ids] of Object.entries(reprints)) for (const id of ids) groupOf.set(id, group);
  return games.map((game) => {
    const packs = rows.filter((pack) => pack.game === game.id && pack.length > 0);
    return {
      name: game.id,
      game,
      columns: columnsOf(game.table),
      length: packs.reduce((sum, { length }) => sum + length, 0),
      *batches() {
        for (const { bytes } of packs) {
          const parsed: unknown = JSON.parse(inflateRawSync(bytes).toString());
          const batch = isList(parsed) ? parsed.filter(isObject) : [];
          for (const row of batch) row.reprint_group_id = groupOf.get(row.printing_id);
          yield batch;
        }
      },
    };
  });
}
