import { REDIRECTS_FILE, setInfoPath } from "../../dataset/layout.js";
import type { ManifestFile } from "../../generated/dataset.js";
import type { Kind } from "../kind.js";
import { writeOutput } from "../write-output.js";
import { writeCsv } from "./csv.js";
import { databaseOf } from "./database.js";
import { writeNdjson } from "./ndjson.js";
import { writeParquet } from "./parquet.js";
import { requireStorable, tablesOf, type GameTable } from "./rows.js";
import { writeSqlite, writeVersion } from "./sqlite.js";

type Writer = (table: GameTable, path: string) => void | Promise<void>;

const EXTENSIONS = { ndjson: "ndjson.gz", csv: "csv", parquet: "parquet" };
const DATABASE = "cards.sqlite";

/** The names of the files that hold these games' rows. */
export function tableFiles(games: readonly string[]): string[] {
  return [DATABASE, ...games.flatMap((game) => Object.values(EXTENSIONS).map((extension) => `${game}.${extension}`))];
}

export const tableKinds = {
  ndjson: filePerGame(EXTENSIONS.ndjson, 5, writeNdjson),
  csv: filePerGame(EXTENSIONS.csv, 3, writeCsv),
  parquet: filePerGame(EXTENSIONS.parquet, 4, writeParquet),
  sqlite: {
    needs: "rows",
    effort: 6,
    ofAll(data) {
      const sets = [...data.sets].map(([key, summary]) => [setInfoPath(key), summary] as const);
      requireStorable(data.rows, { ...Object.fromEntries(sets), [REDIRECTS_FILE]: data.redirects });
      const database = databaseOf(data);
      const records = database.games.reduce((sum, table) => sum + table.length, 0);
      const writeTo = (path: string) => {
        writeSqlite(database, path);
      };
      return [{ name: DATABASE, records, writeTo }];
    },
  },
} satisfies Record<string, Kind>;

/** Puts a release's version into its database. That comes last, so that the content digest does not depend on it. */
export async function withVersion(
  files: ManifestFile[],
  version: string | null,
  folder: string,
): Promise<ManifestFile[]> {
  const database = files.find(({ name }) => name === DATABASE);
  if (!database || version === null) return files;
  const writeTo = (path: string) => {
    writeVersion(version, path);
  };
  return files.with(files.indexOf(database), await writeOutput({ ...database, writeTo }, folder));
}

/** A game without cards has its file too, so that an address that worked once keeps working. */
function filePerGame(extension: string, effort: number, write: Writer): Kind {
  return {
    needs: "rows",
    effort,
    ofAll(data) {
      requireStorable(data.rows);
      return tablesOf(data).map((table) => ({
        name: `${table.name}.${extension}`,
        records: table.length,
        writeTo: (path) => write(table, path),
      }));
    },
  };
}
