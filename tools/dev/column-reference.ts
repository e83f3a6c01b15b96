import { games } from "../games/index.js";
import { columnsOf, type Column } from "../games/table.js";

const TYPE_NAMES = {
  text: "text",
  integer: "integer",
  boolean: "boolean",
  texts: "list of text",
  integers: "list of integers",
  records: "list of records",
};

/** Every game's columns as a page of the manual. */
export function columnReference(): string {
  return [
    "# Columns",
    "The columns of the [tables](bundles.md#tables), in their order. A type with a question mark may be null.",
    ...games.flatMap(({ id, table }) => [
      `## \`${id}\``,
      ["| Column | Type | Holds |", "| - | - | - |", ...linesOf(columnsOf(table), "")].join("\n"),
    ]),
  ].join("\n\n");
}

function linesOf(columns: readonly Column[], prefix: string): string[] {
  return columns.flatMap((column) => [
    `| \`${prefix}${column.name}\` | ${TYPE_NAMES[column.type]}${column.isNullable ? "?" : ""} | ${column.doc} |`,
    ...(column.type === "records" ? linesOf(column.columns, `${column.name}[].`) : []),
  ]);
}
