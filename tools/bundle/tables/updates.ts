// Which rows differ between the tables of two releases.

import type { TableUpdate } from "../../generated/dataset.js";
import { groupBy, unique } from "../../util/collections.js";
import { hashOf } from "../../util/hash.js";
import { isSameJson, type JsonObject } from "../../util/json/value.js";
import type { OtherTable } from "./database.js";
import type { Row } from "./rows.js";

interface Update extends Omit<TableUpdate, "rows"> {
  rows: JsonObject[];
}

/** A hash of each card's rows, by its id. */
export type RowHashes = Map<string, number>;

export function rowHashes(rows: readonly Row[]): RowHashes {
  return new Map([...groupBy(rows, ({ id }) => id)].map(([id, own]) => [id, hashOf(JSON.stringify(own))]));
}

/** For the tables that are not about one card, by name. */
export function otherUpdates(before: readonly OtherTable[], after: readonly OtherTable[]): Map<string, Update> {
  const oldRows = new Map(before.map(({ name, rows }) => [name, rows]));
  return new Map(after.map(({ name, key, rows }) => [name, updateOf(key, oldRows.get(name) ?? [], rows)]));
}

function updateOf(key: string, before: readonly JsonObject[], after: readonly JsonObject[]): Update {
  const [old, present] = [groupBy(before, (row) => String(row[key])), groupBy(after, (row) => String(row[key]))];
  const stale = unique([...old.keys(), ...present.keys()]).filter((it) => !isSameJson(old.get(it), present.get(it)));
  return { key, stale, rows: stale.flatMap((it) => present.get(it) ?? []) };
}
