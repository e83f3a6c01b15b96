import { deserialize, serialize } from "node:v8";

/** Plain data as bytes, which take far less memory, and pass quickly to a file or another thread. */
export type Packed<Value> = Uint8Array & { readonly holds?: Value };

export const pack: <Value>(value: Value) => Packed<Value> = serialize;

export const unpack: <Value>(packed: Packed<Value>) => Value = deserialize;
