import { deserialize, serialize } from "node:v8";
import { deflateRawSync, inflateRawSync } from "node:zlib";
import { cached } from "../util/memo.js";

/** Plain data as bytes, which take far less memory, and pass quickly to a file or another thread. */
export type Packed<Value> = Uint8Array & { readonly holds?: Value };

export const pack: <Value>(value: Value) => Packed<Value> = serialize;

export const unpack: <Value>(packed: Packed<Value>) => Value = deserialize;

/** A list of which few items are ever needed, compressed. */
export type PackedList<Item> = Uint8Array & { readonly items?: Item };

export function packList<Item>(items: readonly Item[]): PackedList<Item> {
  // The copy lets go of the larger buffer that zlib wrote into.
  return new Uint8Array(deflateRawSync(items.map((item) => JSON.stringify(item)).join("\n"), { level: 1 }));
}

const linesOf = cached((list: Uint8Array) => {
  const bytes = inflateRawSync(list);
  const starts = [0];
  for (let end = 0; (end = bytes.indexOf("\n", end) + 1);) starts.push(end);
  return { bytes, starts };
});

const parse: <Item>(text: string & { readonly holds?: Item }) => Item = JSON.parse;

export function itemAt<Item>(list: PackedList<Item>, at: number): Item {
  const { bytes, starts } = linesOf(list);
  return parse<Item>(bytes.toString("utf8", starts[at], starts[at + 1]));
}
