// The tables of cards.sqlite, and the rows of each. The file and the updates in changes.json are both made from this.

import { hash } from "node:crypto";
import { legalityRows } from "../../analysis/derived.js";
import type { Column } from "../../games/table.js";
import { groupBy, unique, uniqueBy } from "../../util/collections.js";
import { isObject, listAt, textAt, type JsonObject } from "../../util/json/value.js";
import type { BundleData } from "../kind.js";
import { tablesOf, type GameTable } from "./rows.js";

/** All that the tables are made from. */
export type TableData = Pick<BundleData, "sets" | "redirects" | "derived" | "rows">;

export interface Database {
  /** The SQL that creates the tables, and the SQL that indexes them. */
  tableSql: string;
  indexSql: string;
  games: GameTable[];
  /** The tables that have rows for each card, by its `id`. */
  cardTables: string[];
  /** All that one row of a game's table brings to those, itself included. */
  rowsFor(table: GameTable, row: JsonObject): [table: string, row: JsonObject][];
  /** The others, each with the column by which an update replaces its rows. */
  otherTables: { name: string; key: string; rows: JsonObject[] }[];
  /** Equal for two databases that hold the same, whatever their version. */
  digest: string;
}

const FIXED_TABLES = `
CREATE TABLE release (version TEXT, digest TEXT NOT NULL, legality_as_of TEXT);
CREATE TABLE sets (
  set_key TEXT PRIMARY KEY NOT NULL,
  format TEXT NOT NULL,
  dialect TEXT,
  code TEXT,
  release_date TEXT,
  official INTEGER NOT NULL,
  names TEXT NOT NULL,
  era TEXT
);
CREATE TABLE set_codes (
  code TEXT NOT NULL COLLATE NOCASE,
  set_key TEXT NOT NULL REFERENCES sets,
  PRIMARY KEY (code, set_key) ON CONFLICT IGNORE
) WITHOUT ROWID;
CREATE TABLE redirects (old_id TEXT PRIMARY KEY NOT NULL, id TEXT NOT NULL) WITHOUT ROWID;
CREATE TABLE legality (
  printing_id TEXT NOT NULL,
  format TEXT NOT NULL,
  status TEXT NOT NULL,
  from_date TEXT NOT NULL,
  until_date TEXT,
  PRIMARY KEY (printing_id, format, from_date)
) WITHOUT ROWID;
CREATE VIRTUAL TABLE search USING fts5(
  id UNINDEXED, lang UNINDEXED, name, rules_text, flavor_text,
  tokenize = 'unicode61 remove_diacritics 2'
);`;

/** Every row has its keys in the order of its table's columns. */
export function databaseOf(data: TableData, version: string | null = null): Database {
  const games = tablesOf(data);
  const lists = listTablesOf(games);
  const [tableSql, indexSql] = [FIXED_TABLES + tableSqlOf(games, lists), indexSqlOf(games, lists)];
  const others = otherTablesOf(data);
  const asOf = data.derived.legality?.asOf ?? null;
  const layout = [tableSql, indexSql, games.map(({ game }) => game.table.search)];
  const content = [data.rows.map(({ digest }) => digest), [...data.derived.columns], others, asOf];
  const digest = hash("sha256", JSON.stringify([layout, content]));
  return {
    tableSql,
    indexSql,
    games,
    cardTables: [...games, ...lists].map(({ name }) => name).concat("search"),
    rowsFor: (table, row) => [[table.name, row], ["search", searchRow(table, row)], ...listRows(lists, row)],
    otherTables: [...others, { name: "release", key: "digest", rows: [{ version, digest, legality_as_of: asOf }] }],
    digest,
  };
}

function otherTablesOf({ sets, redirects, derived }: TableData): Database["otherTables"] {
  const setRows = [...sets].map(
    ([set_key, { format, dialect = null, code, releaseDate, official, names, era = null }]) => {
      return { set_key, format, dialect, code, release_date: releaseDate, official, names, era };
    },
  );
  const codeRows = [...sets].flatMap(([set_key, { code, aliases }]) =>
    (code === null ? aliases : [code, ...aliases]).map((known) => ({ code: known, set_key })),
  );
  return [
    { name: "sets", key: "set_key", rows: setRows },
    { name: "set_codes", key: "set_key", rows: codeRows },
    { name: "redirects", key: "old_id", rows: Object.entries(redirects).map(([old_id, id]) => ({ old_id, id })) },
    { name: "legality", key: "printing_id", rows: legalityRows(derived.legality).map((row) => ({ ...row })) },
  ];
}

function searchRow({ game }: GameTable, row: JsonObject): JsonObject {
  const joined = (columns: readonly string[]) => columns.flatMap((name) => textAt(row, name) ?? []).join(" ") || null;
  const { name, rules_text, flavor_text } = game.table.search;
  return {
    id: row.id,
    lang: row.lang,
    name: joined(name),
    rules_text: joined(rules_text),
    flavor_text: joined(flavor_text),
  };
}

/** A row for each record in a list of a card's. Games that have a list of one name share its table. */
interface ListTable {
  name: string;
  columns: Column[];
  indexed: string[];
}

function listRows(lists: readonly ListTable[], row: JsonObject): [string, JsonObject][] {
  return lists.flatMap(({ name, columns }) =>
    listAt(row, name)
      .filter(isObject)
      .map((item, at): [string, JsonObject] => {
        const listed: JsonObject = { id: row.id, lang: row.lang, position: at + 1 };
        for (const column of columns) listed[column.name] = item[column.name] ?? null;
        return [name, listed];
      }),
  );
}

function listTablesOf(tables: readonly GameTable[]): ListTable[] {
  const declared = tables.flatMap(({ game, columns }) =>
    columns.flatMap((column) => {
      const indexed = game.table.listTables[column.name];
      return indexed && column.type === "records" ? { ...column, indexed } : [];
    }),
  );
  return [...groupBy(declared, ({ name }) => name)].map(([name, lists]) => {
    const columns = lists.flatMap((list) => list.columns);
    return { name, columns: uniqueBy(columns, (it) => it.name), indexed: unique(lists.flatMap((it) => it.indexed)) };
  });
}

function tableSqlOf(tables: readonly GameTable[], lists: readonly ListTable[]): string {
  const create = (table: string, definitions: string[]) =>
    `CREATE TABLE ${table} (\n  ${definitions.join(",\n  ")}\n);`;
  return [
    ...tables.map(({ name, columns }) => create(name, [...columns.map(definitionOf), "PRIMARY KEY (id, lang)"])),
    ...lists.map(({ name, columns }) => {
      const own = columns.map((column) => definitionOf({ ...column, isNullable: true }));
      const place = ["id TEXT NOT NULL", "lang TEXT NOT NULL", "position INTEGER NOT NULL"];
      return create(name, [...place, ...own, "PRIMARY KEY (id, lang, position)"]);
    }),
  ].join("\n");
}

function indexSqlOf(tables: readonly GameTable[], lists: readonly ListTable[]): string {
  const create = (table: string, columns: readonly string[]) =>
    `CREATE INDEX ${table}_by_${columns.join("_")} ON ${table} (${columns.join(", ")});`;
  return [
    ...tables.flatMap(({ name, game }) =>
      [["printing_id"], ["reprint_group_id"], ...game.table.indexes].map((columns) => create(name, columns)),
    ),
    ...lists.flatMap(({ name, indexed }) => indexed.map((column) => create(name, [column]))),
  ].join("\n");
}

function definitionOf({ name, type, isNullable }: Column): string {
  return `${name} ${type === "integer" || type === "boolean" ? "INTEGER" : "TEXT"}${isNullable ? "" : " NOT NULL"}`;
}
