import { deflateRawSync, inflateRawSync } from "node:zlib";
import { isList, isObject, type JsonObject } from "../dataset/json/value.js";

/** Objects that wait for the last set. They are kept compressed, to save memory. */
export interface Spool {
  readonly length: number;
  add(batch: readonly object[]): void;
  /** Fresh copies, in the batches that they came in. */
  batches(): Iterable<JsonObject[]>;
}

export function startSpool(): Spool {
  const packed: Buffer[] = [];
  const spool = {
    length: 0,
    add(batch: readonly object[]) {
      if (batch.length === 0) return;
      packed.push(deflateRawSync(JSON.stringify(batch), { level: 1 }));
      spool.length += batch.length;
    },
    *batches() {
      for (const bytes of packed) {
        const batch: unknown = JSON.parse(inflateRawSync(bytes).toString());
        yield isList(batch) ? batch.filter(isObject) : [];
      }
    },
  };
  return spool;
}
