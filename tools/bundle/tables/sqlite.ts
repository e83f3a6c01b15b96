import { writeFileSync } from "node:fs";
import { join } from "node:path";
import sqlite, { type JSValue, type Statement } from "node-sqlite3-wasm";
import { REDIRECTS_FILE, setInfoPath } from "../../dataset/layout.js";
import { gameById } from "../../games/index.js";
import type { ManifestFile } from "../../generated/dataset.js";
import { attempt } from "../../util/errors.js";
import { isList, isObject, type JsonObject } from "../../util/json/value.js";
import { lazy } from "../../util/memo.js";
import type { Kind } from "../kind.js";
import { writeOutput } from "../write-output.js";
import { layoutOfTables, otherTablesOf, releaseRow, rowsFor } from "./database.js";
import { obstacleIn, refuseObstacle, type SetRows } from "./rows.js";

const NEWLINE = 10;
const LONG_TEXT = 40;
/** The file is of no use until the whole bundle is, so it needs no journal. */
const WITHOUT_JOURNAL = "PRAGMA journal_mode = OFF; PRAGMA synchronous = OFF;";
const FEWER_WRITES = "PRAGMA page_size = 16384; PRAGMA cache_size = -32000;";
/** By default the full-text index is written out, and merged, after each MiB. */
const FEWER_MERGES = "INSERT INTO search (search, rank) VALUES ('hashsize', 33554432);";

export const DATABASE = "cards.sqlite";

const WRITE = `write ${DATABASE}`;

/** A database has one writer, so the sets' rows are inserted here while other threads work on the next. */
export const sqliteKind: Kind<Pick<SetRows, "game" | "lines" | "digest">> = {
  ofSet({ rows }) {
    const { game, lines, digest, obstacle } = rows();
    refuseObstacle(obstacle);
    return { part: { game, lines, digest } };
  },
  open(data, folder) {
    for (const [key, summary] of data.sets) refuseObstacle(obstacleIn(setInfoPath(key), summary));
    refuseObstacle(obstacleIn(REDIRECTS_FILE, data.redirects));
    const { tableSql, indexSql } = layoutOfTables();
    const { file, insert, close } = attempt(WRITE, () => createDatabase(join(folder, DATABASE)));
    const start = lazy(() => {
      file.exec(`${WITHOUT_JOURNAL} ${FEWER_WRITES} BEGIN; ${tableSql} ${FEWER_MERGES}`);
    });
    const digests: string[] = [];
    let records = 0;
    return {
      add({ game, lines, digest }) {
        digests.push(digest);
        attempt(WRITE, () => {
          start();
          for (let from = 0, to; (to = lines.indexOf(NEWLINE, from) + 1) > 0; from = to) {
            const row: unknown = JSON.parse(Buffer.from(lines.buffer, lines.byteOffset + from, to - from).toString());
            if (isObject(row)) for (const [table, own] of rowsFor(gameById(game), row)) insert(table, own);
            records++;
          }
        });
      },
      finish: () =>
        attempt(WRITE, () => {
          start();
          for (const { name, rows } of otherTablesOf(data)) for (const row of rows) insert(name, row);
          insert("release", releaseRow(data, digests, null));
          file.exec(`${indexSql} COMMIT;`);
          close();
          return [{ name: DATABASE, records }];
        }),
      close,
    };
  },
};

function createDatabase(path: string) {
  // The library would create the file for its owner's eyes only.
  writeFileSync(path, "");
  const file = new sqlite.Database(path);
  const statements = new Map<string, Statement>();
  function insert(table: string, row: JsonObject): void {
    const values = Object.values(row);
    const statement = statements.get(table) ?? file.prepare(`INSERT INTO ${table} VALUES (${slots(values)})`);
    statements.set(table, statement);
    statement.run(values.map(cellOf));
  }
  function close(): void {
    if (!file.isOpen) return;
    try {
      for (const statement of statements.values()) statement.finalize();
    } finally {
      file.close();
    }
  }
  return { file, insert, close };
}

/** Puts a release's version into its database. That comes last, so that the content digest does not depend on it. */
export function withVersion(files: ManifestFile[], version: string | null, folder: string): ManifestFile[] {
  const database = files.find(({ name }) => name === DATABASE);
  if (!database || version === null) return files;
  attempt(WRITE, () => {
    writeVersion(version, join(folder, DATABASE));
  });
  return files.with(files.indexOf(database), writeOutput(database, folder));
}

function writeVersion(version: string, path: string): void {
  const file = new sqlite.Database(path);
  try {
    file.exec(WITHOUT_JOURNAL);
    file.run("UPDATE release SET version = ?", [version]);
  } finally {
    file.close();
  }
}

/** Long text comes as bytes. A number becomes one again by the type of its column. */
function slots(values: readonly unknown[]): string {
  return values.map(() => "CAST(? AS TEXT)").join(", ");
}

/** A list or an object is stored as JSON, which SQLite's own functions read. */
function cellOf(value: unknown): JSValue {
  if (typeof value === "number" || typeof value === "boolean") return value;
  if (value === null || value === undefined) return null;
  if (isList(value) && value.length === 0) return "[]";
  const text = typeof value === "string" ? value : JSON.stringify(value);
  // The library encodes text one character at a time.
  return text.length > LONG_TEXT ? Buffer.from(text) : text;
}
