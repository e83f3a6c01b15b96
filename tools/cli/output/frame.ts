import { lstatSync } from "node:fs";
import { decode } from "../../io/decode.js";
import { LARGEST_FILE, readAtMost } from "../../io/read.js";
import { joined, styled, type Line } from "./style.js";

/** How much of a long line is shown before and after the place. */
const BEFORE = 60;
const AFTER = 50;

/** A line of a file, with a mark under the value or word at a column. */
export function frameOf(source: string, line: number, column: number, colour: "red" | "yellow"): Line[] {
  const text = source
    .replaceAll("\t", " ")
    .replace(/[\p{Cf}\p{Variation_Selector}]/gu, (found) => "\uFFFD".repeat(found.length));
  const [head, tail] = [text.slice(0, column - 1), text.slice(column - 1)];
  const before = head.length > BEFORE ? `…${head.slice(-BEFORE)}` : head;
  const after = tail.length > AFTER ? `${tail.slice(0, AFTER)}…` : tail;
  const width = /^("(\\.|[^"\\])*"?|[^\s,:=[\]{}"]+)/.exec(after)?.[0].length ?? 1;
  const gutter = " ".repeat(String(line).length);
  return [
    `  ${line} | ${before}${after}`,
    joined(`  ${gutter} | ${" ".repeat(before.length)}`, styled(colour, "^".repeat(width))),
  ];
}

/** The frame is a courtesy, so a file that cannot be read again just goes without. */
export function linesOf(path: string): string[] {
  try {
    const bytes = lstatSync(path).isFile() ? readAtMost(path, LARGEST_FILE) : undefined;
    return bytes ? decode(bytes).text.split(/\r\n|\r|\n/) : [];
  } catch {
    return [];
  }
}
