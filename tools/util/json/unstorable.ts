import { isList, isObject, type FieldPath } from "./value.js";

/** Text that JSON can spell and a table cannot hold: readers stop at a NUL, and UTF-8 has no lone surrogates. */
export interface Unstorable {
  path: FieldPath;
  /** Such as "U+0000 (NUL)". */
  character: string;
}

/** A quick look at JSON text, which spares nearly all of it the search. */
export function mayBeUnstorable(json: string): boolean {
  return !json.isWellFormed() || (json.includes("\\u") && /\\u(0000|d[89a-f])/i.test(json));
}

export function unstorableIn(value: unknown, path: FieldPath = []): Unstorable[] {
  if (isList(value) || isObject(value)) {
    return Object.entries(value).flatMap(([key, item]) =>
      [key, item].flatMap((it) => unstorableIn(it, [...path, key])),
    );
  }
  const code = typeof value === "string" ? /[\0\p{Cs}]/u.exec(value)?.[0].charCodeAt(0) : undefined;
  if (code === undefined) return [];
  return [
    { path, character: code === 0 ? "U+0000 (NUL)" : `U+${code.toString(16).toUpperCase()} (half of a character)` },
  ];
}
