import type { ParquetWriter, SchemaElement } from "hyparquet-writer";
import { columnsOf, type Column } from "../../games/table.js";
import { DataError } from "../../util/errors.js";
import { isList, isObject } from "../../util/json/value.js";
import { filePerGame } from "./file-per-game.js";
import type { Row } from "./rows.js";

type RowGroup = ParquetWriter["row_groups"][number];

const LARGEST_INT32 = 2 ** 31 - 1;

const TYPES = {
  text: { type: "BYTE_ARRAY", converted_type: "UTF8" },
  // With 64 bits, JavaScript readers would give every number as a BigInt.
  integer: { type: "INT32" },
  boolean: { type: "BOOLEAN" },
} as const;

/** It has no CommonJS build, which a static import would need. */
async function startFile(name: string, columns: Column[]) {
  const { ByteWriter, ParquetWriter } = await import("hyparquet-writer");
  const writer = new ByteWriter();
  const schema = [{ name, num_children: columns.length }, ...columns.flatMap(elementsOf)];
  return { writer, file: new ParquetWriter({ writer, schema }) };
}

/** Each set is a row group. Its offsets count from the start of its own bytes. */
export const parquetKind = filePerGame<{ bytes: Uint8Array; groups: RowGroup[] }>({
  extension: "parquet",
  async encode({ game, rows }, columns) {
    requireFit(rows, columns);
    const { writer, file } = await startFile(game, columns);
    writer.offset = writer.index = 0;
    const columnData = columns.map(({ name }) => ({ name, data: rows.map((row) => row[name]), offsetIndex: false }));
    await file.write({ columnData, rowGroupSize: rows.length });
    return { bytes: new Uint8Array(writer.getBuffer()), groups: file.row_groups };
  },
  async open(write, { id, table }) {
    const { writer, file } = await startFile(id, columnsOf(table));
    return {
      add({ bytes, groups }) {
        const start = BigInt(writer.offset);
        for (const chunk of groups.flatMap(({ columns }) => columns)) {
          chunk.file_offset += start;
          if (chunk.meta_data) chunk.meta_data.data_page_offset += start;
          if (chunk.meta_data?.dictionary_page_offset !== undefined) chunk.meta_data.dictionary_page_offset += start;
        }
        for (const { num_rows } of groups) file.num_rows += num_rows;
        file.row_groups.push(...groups);
        writer.appendBytes(bytes);
      },
      async finish() {
        await file.finish();
        write(new Uint8Array(writer.getBuffer()));
      },
    };
  },
});

function elementsOf(column: Column): SchemaElement[] {
  const field = { name: column.name, repetition_type: column.isNullable ? "OPTIONAL" : "REQUIRED" } as const;
  if (column.type === "text" || column.type === "integer" || column.type === "boolean") {
    return [{ ...field, ...TYPES[column.type] }];
  }
  const item = { name: "element", repetition_type: "REQUIRED" } as const;
  return [
    { ...field, converted_type: "LIST", num_children: 1 },
    { name: "list", repetition_type: "REPEATED", num_children: 1 },
    ...(column.type === "records"
      ? [{ ...item, num_children: column.columns.length }, ...column.columns.flatMap(elementsOf)]
      : [{ ...item, ...(column.type === "integers" ? TYPES.integer : TYPES.text) }]),
  ];
}

function requireFit(rows: readonly Row[], columns: readonly Column[]): void {
  for (const { name } of columns.filter(({ type }) => ["integer", "integers", "records"].includes(type))) {
    const row = rows.find((it) => overflows(it[name]));
    if (row) throw new DataError(`${row.id} has a number in ${name} that is too large for Parquet.`);
  }
}

function overflows(value: unknown): boolean {
  if (typeof value === "number") return Math.abs(value) > LARGEST_INT32;
  return (isList(value) || isObject(value)) && Object.values(value).some(overflows);
}
