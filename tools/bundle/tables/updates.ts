// Which rows differ between the tables of two releases. A row can change though its card's file did not, as by a
// rotation, a new reprint or a new foil, so the rows themselves are compared.

import { addressOf } from "../../dataset/layout.js";
import type { TableUpdate } from "../../generated/dataset.js";
import { groupBy, unique } from "../../util/collections.js";
import { isSameJson, type JsonObject } from "../../util/json/value.js";
import type { Database, TableData } from "./database.js";
import { tablesOf, type GameTable } from "./rows.js";

interface Update extends Omit<TableUpdate, "rows"> {
  rows: JsonObject[];
}

/** The ids of the cards whose rows came, went or changed. */
export function staleCards(before: TableData, after: TableData): string[] {
  const digests = new Map(before.rows.map(({ key, digest }) => [key, digest]));
  const isSame = new Set(after.rows.filter(({ key, digest }) => digests.get(key) === digest).map(({ key }) => key));
  for (const [printing, columns] of after.derived.columns) {
    if (!isSameJson(columns, before.derived.columns.get(printing))) isSame.delete(addressOf(String(printing)).set);
  }
  const keys = unique([...before.rows, ...after.rows].map(({ key }) => key)).filter((key) => !isSame.has(key));
  const rowsIn = (tables: GameTable[], key: string) =>
    tables.flatMap((table) => [...table.batches(new Set([key]))].flat());
  const [old, present] = [tablesOf(before), tablesOf(after)];
  return keys.flatMap((key) => updateOf("id", rowsIn(old, key), rowsIn(present, key)).stale);
}

/** For the tables that are not about one card, by name. */
export function otherUpdates(before: Database, after: Database): Map<string, Update> {
  const oldRows = new Map(before.otherTables.map(({ name, rows }) => [name, rows]));
  return new Map(after.otherTables.map(({ name, key, rows }) => [name, updateOf(key, oldRows.get(name) ?? [], rows)]));
}

function updateOf(key: string, before: readonly JsonObject[], after: readonly JsonObject[]): Update {
  const [old, present] = [groupBy(before, (row) => String(row[key])), groupBy(after, (row) => String(row[key]))];
  const stale = unique([...old.keys(), ...present.keys()]).filter((it) => !isSameJson(old.get(it), present.get(it)));
  return { key, stale, rows: stale.flatMap((it) => present.get(it) ?? []) };
}
