import { closest, distance } from "fastest-levenshtein";

const LONGEST_QUOTE = 80;

/** "1 card", "5,735 cards". */
export function count(amount: number, noun: string): string {
  return `${String(amount).replace(/\B(?=(\d{3})+$)/g, ",")} ${noun}${amount === 1 ? "" : "s"}`;
}

/** "a, b and c". A list longer than `most` ends in "and 4 more". */
export function listOf(items: readonly string[], conjunction = "and", most = 8): string {
  const shown = items.length > most ? [...items.slice(0, most - 1), `${items.length - most + 1} more`] : items;
  const last = shown.at(-1) ?? "";
  return shown.length > 1 ? `${shown.slice(0, -1).join(", ")} ${conjunction} ${last}` : last;
}

/** A value as JSON on one line. Invisible characters are escaped, since they may be all that is wrong with it. */
export function quoteWhole(value: unknown): string {
  const escape = (unit: string) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return JSON.stringify(value ?? null).replace(/(?! )[\p{Cf}\p{Z}\p{M}]/gu, (found) => found.replace(/[^]/g, escape));
}

/** The same, cut short if it is long. */
export function quote(value: unknown): string {
  return shorten(quoteWhole(value), LONGEST_QUOTE);
}

/** It never cuts a character in half. */
export function shorten(text: string, longest: number): string {
  return text.length > longest ? `${text.slice(0, longest - 1).replace(/\p{Cs}$/u, "")}…` : text;
}

/** Text without the characters that could move the cursor, reverse what follows, or start a line of their own. */
export function withoutControls(text: string): string {
  return text.replace(/[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu, "\uFFFD");
}

export function capitalize(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** The known word that a mistyped one most likely stands for. */
export function nearestWord(word: string, known: readonly string[]): string | undefined {
  const fold = (text: string) => text.toLowerCase().replace(/[\s_-]/g, "");
  const byFolded = new Map(known.map((candidate) => [fold(candidate), candidate]));
  if (byFolded.size === 0) return undefined;
  const typed = fold(word);
  const swapped = [...byFolded.keys()].find((candidate) => isSwapOf(typed, candidate));
  if (swapped !== undefined) return byFolded.get(swapped);
  const best = closest(typed, [...byFolded.keys()]);
  return distance(typed, best) <= Math.floor(Math.min(typed.length, 6) / 3) ? byFolded.get(best) : undefined;
}

/** Two neighbouring letters in the wrong order are one slip, which the edit distance counts as two. */
function isSwapOf(typed: string, word: string): boolean {
  if (typed.length !== word.length || typed.length < 4) return false;
  const at = firstDifference(typed, word);
  return at < word.length && typed === word.slice(0, at) + word.charAt(at + 1) + word.charAt(at) + word.slice(at + 2);
}

/** Where two texts part, which is the length of their common start. */
export function firstDifference(a: string, b: string): number {
  let index = 0;
  while (index < a.length && a[index] === b[index]) index++;
  return index;
}
