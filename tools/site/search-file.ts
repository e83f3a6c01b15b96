// Packs the rows that a search loads, and unpacks them. It runs in a browser too.

import type { Files, SearchRow } from "./data.js";

export type SetRow = SearchRow & { set: string };

const SPACE = 0x20;
const SURROGATES = { first: 0xd800, length: 0x800 };

/** Columns compress better than rows, and the commonest words get the characters of the fewest bytes. */
export function packSearch(rows: readonly SetRow[]): Files["search"] {
  const texts = rows.map(({ text }) => text.split(" "));
  const uses = new Map<string, number>();
  for (const text of texts) for (const word of text) uses.set(word, (uses.get(word) ?? 0) + 1);
  const words = [...uses].sort(([, a], [, b]) => b - a).map(([word]) => word);
  const characters = new Map(words.map((word, at) => [word, characterAt(at)]));
  return {
    places: rows.map(({ set, at }) => [set, at]),
    names: rows.map(({ names }) => names),
    facets: rows.map(({ facets }) => facets),
    words,
    texts: texts.map((text) => text.map((word) => characters.get(word)).join("")),
  };
}

export function unpackSearch({ places, names, facets, words, texts }: Files["search"]): SetRow[] {
  const wordOf = new Map(words.map((word, at) => [characterAt(at), word]));
  return places.map(([set, at], row) => ({
    set,
    at,
    names: names[row] ?? [],
    text: Array.from(texts[row] ?? "", (character) => wordOf.get(character)).join(" "),
    facets: facets[row] ?? {},
  }));
}

/** It skips the control characters, which JSON writes at length, and the surrogates, which would join in pairs. */
function characterAt(position: number): string {
  const code = SPACE + position;
  return String.fromCodePoint(code < SURROGATES.first ? code : code + SURROGATES.length);
}
