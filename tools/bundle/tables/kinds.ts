import { REDIRECTS_FILE, setInfoPath } from "../../dataset/layout.js";
import type { Kind } from "../kind.js";
import { requireStorable, tablesOf, type GameTable } from "./rows.js";

type Writer = (table: GameTable, path: string) => void | Promise<void>;

const EXTENSIONS = { ndjson: "ndjson.gz", csv: "csv", parquet: "parquet" };
const DATABASE = "cards.sqlite";

/** The names of the files that hold these games' rows. */
export function tableFiles(games: readonly string[]): string[] {
  return [DATABASE, ...games.flatMap((game) => Object.values(EXTENSIONS).map((extension) => `${game}.${extension}`))];
}

// Each writer's library is loaded only for its own kind.
export const tableKinds = {
  ndjson: filePerGame(EXTENSIONS.ndjson, 5, async () => (await import("./ndjson.js")).writeNdjson),
  csv: filePerGame(EXTENSIONS.csv, 3, async () => (await import("./csv.js")).writeCsv),
  parquet: filePerGame(EXTENSIONS.parquet, 4, async () => (await import("./parquet.js")).writeParquet),
  sqlite: {
    needs: "rows",
    effort: 6,
    async ofAll(data) {
      const sets = [...data.sets].map(([key, summary]) => [setInfoPath(key), summary] as const);
      requireStorable(data.rows, { ...Object.fromEntries(sets), [REDIRECTS_FILE]: data.redirects });
      const { writeSqlite } = await import("./sqlite.js");
      const tables = tablesOf(data);
      const records = tables.reduce((sum, table) => sum + table.length, 0);
      const writeTo = (path: string) => {
        writeSqlite({ ...data, tables }, path);
      };
      return [{ name: DATABASE, records, writeTo }];
    },
  },
} satisfies Record<string, Kind>;

/** A game without cards has its file too, so that an address that worked once keeps working. */
function filePerGame(extension: string, effort: number, loadWriter: () => Promise<Writer>): Kind {
  return {
    needs: "rows",
    effort,
    async ofAll(data) {
      requireStorable(data.rows);
      const write = await loadWriter();
      return tablesOf(data).map((table) => ({
        name: `${table.name}.${extension}`,
        records: table.length,
        writeTo: (path) => write(table, path),
      }));
    },
  };
}
