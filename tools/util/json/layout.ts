import { positionAt, START, type Position } from "../problem.js";
import { firstDifference } from "../wording.js";
import { printJson } from "./value.js";

interface LayoutProblem extends Position {
  /** A clause about the file, such as "has Windows (CRLF) line ends". */
  cause: string;
}

/** The ways in which well-formed JSON text departs from the layout that the tools write. Key order is not one. */
export function layoutProblems(text: string, value: unknown): LayoutProblem[] {
  const usual = printJson(value);
  if (text === usual) return [];
  const problems: LayoutProblem[] = [];
  let rest = text;
  /** Notes a cause if undoing it changes the text. What is left at the end has no better name than spacing. */
  const undo = (cause: string, undone: string) => {
    if (undone !== rest) problems.push({ cause, ...positionAt(rest, firstDifference(rest, undone)) });
    rest = undone;
  };

  undo("has Windows (CRLF) line ends", rest.replaceAll("\r\n", "\n"));
  undo("has old Mac (CR) line ends", rest.replaceAll("\r", "\n"));
  const escapes = /\\u[0-9a-f]{4}/i.test(rest) ? "\\u escapes" : "needless escapes";
  undo(`writes characters as ${escapes}`, rest.replace(/"(?:[^"\\]|\\.)*"/g, plainly));
  if (!rest.trim().includes("\n") && usual.trim().includes("\n")) {
    return [...problems, { cause: "is minified, all on one line", ...START }];
  }
  if (/^\t/m.test(rest)) undo("is indented with tabs", usual);
  if (rest.trimEnd() !== usual.trimEnd()) undo("is not laid out one value to a line and indented by two spaces", usual);
  undo(rest.endsWith("\n") ? "ends in blank space" : "lacks a final newline", usual);
  return problems;
}

function plainly(literal: string): string {
  return literal.includes("\\") ? JSON.stringify(JSON.parse(literal)) : literal;
}
