import { lazy } from "../../dataset/collections.js";
import { readableCards, type CardSet } from "../../dataset/dataset.js";
import type { Format } from "../../dataset/format.js";
import type { JsonObject } from "../../dataset/json/value.js";
import { printingId } from "../../dataset/layout.js";
import { columnsOf, type Column } from "../../dataset/table.js";
import { formats } from "../../formats/index.js";
import type { Catalogue } from "../catalogue.js";
import { startSpool } from "../spool.js";

/** One game's rows, as every tabular file has them. They can be read once the last set is in. */
export interface GameTable {
  name: string;
  format: Format;
  columns: Column[];
  length(): number;
  /** A set at a time, by language and then by file name, with the keys in the order of the columns. */
  batches(): Iterable<JsonObject[]>;
}

export function collectTables({ reprints }: Catalogue): { tables: GameTable[]; add(set: CardSet): void } {
  const spools = new Map(formats.map((format) => [format, startSpool()]));
  // A later set can hold the first printing of a card, so the rows get their group only as they are read.
  const groupIds = lazy(() => {
    const groups = Object.entries(reprints());
    return new Map<unknown, string>(groups.flatMap(([group, ids]) => ids.map((id) => [id, group] as const)));
  });
  return {
    add(set) {
      const rows = readableCards(set).flatMap((file) => {
        const ids = { id: file.id, lang: "", set_key: set.key, printing_id: printingId(file, set.format) };
        return set.format.table.rows(file.card, file).map((row) => ({ ...ids, reprint_group_id: "", ...row }));
      });
      spools.get(set.format)?.add(rows);
    },
    tables: [...spools].map(([format, spool]) => ({
      name: format.id,
      format,
      columns: columnsOf(format.table),
      length: () => spool.length,
      *batches() {
        for (const rows of spool.batches()) {
          for (const row of rows) row.reprint_group_id = groupIds().get(row.printing_id);
          yield rows;
        }
      },
    })),
  };
}
