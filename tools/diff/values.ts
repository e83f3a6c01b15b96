import { isDeepStrictEqual } from "node:util";
import { isList, isObject } from "../util/json/value.js";
import { firstDifference, quoteWhole } from "../util/wording.js";

/** Marks text that comes from the data, so that a page or a comment can keep it from being read as markup. */
export type Literal = (text: string) => string;

/** How much of a long text is shown on each side of the part that changed. */
const CONTEXT = 30;
const LONGEST_VALUE = 400;

/** "60 → 70". Of a long text or a list of entries, it shows the part that changed. */
export function showChange(before: unknown, after: unknown, literal: Literal): string {
  const show = (value: unknown) => (value === undefined ? "(none)" : literal(shorten(quoteWhole(value))));
  if (isList(before) && isList(after) && [...before, ...after].every(isObject)) {
    const [lost, gained] = [without(before, after), without(after, before)];
    const parts = [...lost.map((item) => `removed ${show(item)}`), ...gained.map((item) => `added ${show(item)}`)];
    return parts.join(", ") || `${before.length} entries → ${after.length}`;
  }
  const sides = typeof before === "string" && typeof after === "string" ? excerpts(before, after) : [before, after];
  return sides.map(show).join(" → ");
}

function without(items: readonly unknown[], others: readonly unknown[]): unknown[] {
  return items.filter((item) => !others.some((other) => isDeepStrictEqual(item, other)));
}

function excerpts(before: string, after: string): string[] {
  const start = firstDifference(before, after);
  const backwards = (text: string) => text.slice(start).split("").reverse().join("");
  const end = firstDifference(backwards(before), backwards(after));
  // What the two have in common is cut between words where it has any, and never within a character.
  const head = start > 2 * CONTEXT ? before.slice(start - CONTEXT, start).replace(/^\S*\s|^\p{Cs}/u, "") : undefined;
  const tail = end > 2 * CONTEXT ? before.slice(-end, CONTEXT - end).replace(/\s\S*$|\p{Cs}$/u, "") : undefined;
  return [before, after].map((text) => {
    const from = head === undefined ? 0 : start - head.length;
    const to = tail === undefined ? text.length : text.length - end + tail.length;
    return `${from > 0 ? "…" : ""}${text.slice(from, to)}${to < text.length ? "…" : ""}`;
  });
}

function shorten(text: string): string {
  return text.length > LONGEST_VALUE ? `${text.slice(0, LONGEST_VALUE).replace(/\p{Cs}$/u, "")}…` : text;
}
