import type { CardSet } from "../dataset/dataset.js";
import { readSchema } from "../io/schemas.js";
import { fieldSchema } from "../util/json/schema-errors.js";
import { isObject, listAt, textAt, valueAt, type FieldPath, type JsonObject } from "../util/json/value.js";
import { cached } from "../util/memo.js";

/** The columns that depend on other cards. */
export interface DerivedColumns {
  reprint_group_id: string;
  /** For a game that has formats. */
  legal_in?: string[];
}

/** A game's cards as rows. One model feeds the writer of every tabular file. */
export interface Table {
  /** The file in `schema/` that gives the columns, their order and their types. */
  schema: string;
  /** For a set without errors: a row for each file and language, less the derived columns. */
  rowsOf(set: CardSet): { id: string; printing_id: string }[];
  /** The columns to index, beyond the ids. */
  indexes: readonly (readonly string[])[];
  /** The lists of records that also get a table of their own in SQLite, each with the columns to index. */
  listTables: Record<string, readonly string[]>;
  /** The columns that feed each field of the full-text search. */
  search: Record<"name" | "rules_text" | "flavor_text", readonly string[]>;
}

export type Column = { name: string; doc: string; isNullable: boolean } & (
  { type: "text" | "integer" | "boolean" | "texts" | "integers" } | { type: "records"; columns: Column[] }
);

export const columnsOf = cached(({ schema }: Table) => columnsAt(readSchema(schema), []));

function columnsAt(schema: JsonObject, path: FieldPath): Column[] {
  const properties = valueAt(fieldSchema(schema, path), "properties");
  return Object.entries(isObject(properties) ? properties : {}).map(([name, field]) => {
    const [type = valueAt(field, "type"), ...others] = listAt(field, "type");
    const column = { name, doc: textAt(field, "description") ?? "", isNullable: others.includes("null") };
    if (type !== "array") return { ...column, type: type === "integer" || type === "boolean" ? type : "text" };
    const columns = columnsAt(schema, [...path, name, 0]);
    if (columns.length > 0) return { ...column, type: "records", columns };
    return { ...column, type: valueAt(field, "items", "type") === "integer" ? "integers" : "texts" };
  });
}
