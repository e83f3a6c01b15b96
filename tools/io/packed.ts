import { deserialize, serialize } from "node:v8";
import { deflateRawSync, inflateRawSync } from "node:zlib";

/** Plain data as bytes, which take far less memory, and pass quickly to a file or another thread. */
export type Packed<Value> = Uint8Array & { readonly holds?: Value };

export const pack: <Value>(value: Value) => Packed<Value> = serialize;

export const unpack: <Value>(packed: Packed<Value>) => Value = deserialize;

/** The same compressed, for what repeats itself and is seldom unpacked. */
export interface Compressed<Value> {
  deflated: Uint8Array;
  readonly holds?: Value;
}

export function compress<Value>(value: Value): Compressed<Value> {
  // The copy lets go of the larger buffer that zlib wrote into.
  return { deflated: new Uint8Array(deflateRawSync(pack(value), { level: 1, memLevel: 4, windowBits: 12 })) };
}

export function decompress<Value>({ deflated }: Compressed<Value>): Value {
  return unpack<Value>(inflateRawSync(deflated));
}
