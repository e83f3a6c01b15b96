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

/** What a rule reports. */
export interface Problem extends Place, Explanation {
  /** The other places involved. */
  related?: { file: string; line: number }[];
}

export type Severity = "error" | "warning";

export interface Finding extends Problem {
  rule: string;
  severity: Severity;
}

/** A fault that is met while reading a file, before any rule runs. It is always an error. */
export interface Flaw extends Position, Explanation {
  rule: "encoding" | "syntax" | "duplicate-key" | "schema";
  /** Set when the file's content is known for certain all the same. */
  harmless?: true;
}

export const START: Position = { line: 1, column: 1 };

export function positionAt(text: string, offset: number): Position {
  const lines = text.slice(0, offset).split(/\r\n|\r|\n/);
  return { line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1 };
}

/** "file:line:column: message hint", for a job that stops at its first problem. */
export function oneLine(file: string, problem: Position & Explanation): string {
  return `${file}:${problem.line}:${problem.column}: ${problem.message}${problem.hint ? ` ${problem.hint}` : ""}`;
}
