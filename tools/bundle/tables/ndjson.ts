import { Gzip } from "fflate";
import { appendFileSync, writeFileSync } from "node:fs";
import type { GameTable } from "./rows.js";

export function writeNdjson(table: GameTable, path: string): void {
  // The bytes of node:zlib differ between builds of Node.
  writeFileSync(path, "");
  const gzip = new Gzip({ mtime: 0 }, (bytes) => {
    appendFileSync(path, bytes);
  });
  for (const rows of table.batches()) gzip.push(Buffer.from(rows.map((row) => `${JSON.stringify(row)}\n`).join("")));
  gzip.push(new Uint8Array(), true);
}
