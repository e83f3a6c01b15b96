import { lstatSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { groupBy } from "../dataset/collections.js";
import { decodeText } from "../dataset/decode.js";
import type { Finding } from "../dataset/finding.js";
import { count } from "../dataset/wording.js";
import type { ValidationReport } from "../validate/validate.js";
import { styled } from "./output.js";

/** How much of a long line is shown before and after the place. */
const BEFORE = 60;
const AFTER = 50;

/** Each finding as a compiler would show it, then the totals. */
export function reportLines({ findings, summary }: ValidationReport, root: string): string[] {
  const shown = [...groupBy(findings, ({ file }) => file)].flatMap(([file, inFile]) => {
    const lines = linesOf(join(root, file));
    return inFile.flatMap((finding) => findingLines(finding, lines[finding.line - 1]));
  });
  const tally = (amount: number, noun: string) => (amount === 0 ? `no ${noun}s` : count(amount, noun));
  const totals = `${tally(summary.errors, "error")}, ${tally(summary.warnings, "warning")}`;
  return [...shown, `Checked ${count(summary.files, "card file")}: ${totals}.`];
}

function findingLines({ file, line, column, severity, rule, message, hint }: Finding, source = ""): string[] {
  const colour = severity === "error" ? "red" : "yellow";
  const heading = `${styled("bold", `${file}:${line}:${column}`)}  ${styled(colour, severity)}  ${styled("dim", rule)}`;
  const isAboutWholeFile = line === 1 && column === 1;
  const frame = isAboutWholeFile || source.trim() === "" ? [] : frameOf(source, line, column, colour);
  return [heading, `  ${message}`, ...frame, ...(hint ? [`  ${hint}`] : []), ""];
}

function frameOf(source: string, line: number, column: number, colour: "red" | "yellow"): string[] {
  const text = source.replaceAll("\t", " ");
  const [head, tail] = [text.slice(0, column - 1), text.slice(column - 1)];
  const before = head.length > BEFORE ? `…${head.slice(-BEFORE)}` : head;
  const after = tail.length > AFTER ? `${tail.slice(0, AFTER)}…` : tail;
  const width = /^("(\\.|[^"\\])*"?|[^\s,:[\]{}"]+)/.exec(after)?.[0].length ?? 1;
  const gutter = " ".repeat(String(line).length);
  return [
    `  ${line} | ${before}${after}`,
    `  ${gutter} | ${" ".repeat(before.length)}${styled(colour, "^".repeat(width))}`,
  ];
}

/** The frame is a courtesy, so a file that cannot be read again just goes without. */
function linesOf(path: string): string[] {
  try {
    return lstatSync(path).isFile() ? decodeText(readFileSync(path)).text.split(/\r\n|\r|\n/) : [];
  } catch {
    return [];
  }
}
