import { deserialize, serialize } from "node:v8";
import { deflateRawSync, inflateRawSync } from "node:zlib";
import { chunksOf } from "../util/collections.js";
import { cached } from "../util/memo.js";

/** Plain data as bytes, which take far less memory, and pass quickly to a file or another thread. */
export type Packed<Value> = Uint8Array & { readonly holds?: Value };

export const pack: <Value>(value: Value) => Packed<Value> = serialize;

export const unpack: <Value>(packed: Packed<Value>) => Value = deserialize;

/** A list of which few items are ever needed, compressed in blocks of lines. */
export type PackedList<Item> = Uint8Array[] & { readonly holds?: Item };

const PER_BLOCK = 16;
const parse: <Item>(line: string & { readonly holds?: Item }) => Item = JSON.parse;
const linesIn = cached((block: Uint8Array) => inflateRawSync(block).toString().split("\n"));

export function packList<Item>(items: readonly Item[]): PackedList<Item> {
  const texts = chunksOf(items, PER_BLOCK).map((some) => some.map((item) => JSON.stringify(item)).join("\n"));
  // The copy lets go of the larger buffer that zlib wrote into.
  return texts.map((text) => new Uint8Array(deflateRawSync(text, { level: 1, memLevel: 5, windowBits: 13 })));
}

export function itemAt<Item>(list: PackedList<Item>, at: number): Item {
  return parse<Item>(linesIn(list[Math.floor(at / PER_BLOCK)] ?? new Uint8Array())[at % PER_BLOCK] ?? "");
}
