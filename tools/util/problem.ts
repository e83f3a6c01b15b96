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

/** What reading a file meets, before any rule runs. It is always an error. */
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
