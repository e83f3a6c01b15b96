import { deserialize, serialize } from "node:v8";

/** Plain data as bytes, which take far less memory, and pass quickly to a file or another thread. */
export type Packed<Value> = Uint8Array & { readonly holds?: Value };

export const pack: <Value>(value: Value) => Packed<Value> = serialize;

export const unpack: <Value>(packed: Packed<Value>) => Value = deserialize;

/** The same as text, which is quicker for thousands of small values. */
export type JsonText<Value> = string & { readonly holds?: Value };

export const toJson: <Value>(value: Value) => JsonText<Value> = JSON.stringify;

export const fromJson: <Value>(text: JsonText<Value>) => Value = JSON.parse;
