import type { Acceptance } from "../dataset/types.generated.js";
import type { FieldPath } from "./json/value.js";

/** Both numbers start at 1. */
export interface Position {
  line: number;
  column: number;
}

export interface Place extends Position {
  /** Relative to the root, with forward slashes. */
  file: string;
}

export interface Explanation {
  /** What is wrong, in the card's own terms. */
  message: string;
  /** What to do about it. */
  hint?: string;
}

/** A field and a value for it. `undefined` stands for a field that is not there. */
export interface FieldValue {
  path: FieldPath;
  value: unknown;
}

/** What a rule reports. */
export interface Problem extends Place, Explanation {
  /** The other places involved. */
  related?: { file: string; line: number }[];
  /** The field that it judges. Only a problem that names one can be accepted as a misprint. */
  subject?: FieldValue;
  /** The field that it is about, for a problem with the form of a card. */
  field?: FieldPath;
  /** The further fields that it sums up, which then need no findings of their own. */
  covers?: FieldPath[];
  /** The edits that put it right, if there is only one way. It is empty where printing the file again is enough. */
  repair?: FieldValue[];
}

export type Severity = "error" | "warning";

export interface Finding extends Omit<Problem, "subject" | "field" | "covers" | "repair"> {
  rule: string;
  severity: Severity;
  /** In a run that compares with a commit, set if that commit did not have it. */
  introduced?: true;
  /** Set if `fix` repairs it. */
  fixable?: true;
  /** The entry that accepts it in `set.json`, less the reason, if it can be accepted. */
  accept?: Omit<Acceptance, "reason">;
}

/** A fault that is met while reading a file, before any rule runs. It is always an error. */
export interface ReadProblem extends Position, Explanation {
  rule: "encoding" | "syntax" | "duplicate-key" | "schema" | "file-size";
  /** Set when the file's content is known for certain all the same, so that `fix` can write it again. */
  harmless?: true;
}

export const START: Position = { line: 1, column: 1 };

export function positionAt(text: string, offset: number): Position {
  return positionsIn(text)(offset);
}

/** For finding many places in one text. */
export function positionsIn(text: string): (offset: number) => Position {
  const starts = [0, ...Array.from(text.matchAll(/\r\n|\r|\n/g), (end) => end.index + end[0].length)];
  return (offset) => {
    let [line, after] = [0, starts.length];
    while (after - line > 1) {
      const middle = (line + after) >> 1;
      if ((starts[middle] ?? 0) <= offset) line = middle;
      else after = middle;
    }
    return { line: line + 1, column: offset - (starts[line] ?? 0) + 1 };
  };
}

/** "file:line:column: message hint", for a job that stops at its first problem. */
export function oneLine(file: string, problem: Position & Explanation): string {
  return `${file}:${problem.line}:${problem.column}: ${problem.message}${problem.hint ? ` ${problem.hint}` : ""}`;
}
