import { printParseErrorCode, visit } from "jsonc-parser";
import { positionsIn, type Explanation, type ReadProblem, type Position } from "../problem.js";
import { lazy } from "../memo.js";
import { quote } from "../wording.js";
import { explainSyntaxError } from "./syntax-errors.js";

export const MAX_DEPTH = 64;

/** Ends the walk at the first fault that cannot be read past, since all that follows it would be noise. */
class Unreadable extends Error {}

/** Finds what is wrong with JSON text. `repaired` is the same content as strict JSON, if the text can be read. */
export function inspectSyntax(text: string): { problems: ReadProblem[]; repaired?: string } {
  const problems: ReadProblem[] = [];
  const positions = lazy(() => positionsIn(text));
  const open: Map<string, number>[] = [];
  const spareCommas: number[] = [];
  let lastComma: number | undefined;

  const giveUp = (offset: number, explanation: Explanation) => {
    problems.push({ rule: "syntax", ...positions()(offset), ...explanation });
    throw new Unreadable();
  };
  const spare = (comma: number) => {
    spareCommas.push(comma);
    const message = "There is a comma after the last item, which JSON does not allow.";
    problems.push({ rule: "syntax", ...positions()(comma), message, hint: "Remove the comma.", harmless: true });
  };
  const begin = (offset: number) => {
    if (open.push(new Map()) > MAX_DEPTH) giveUp(offset, { message: `Brackets are nested over ${MAX_DEPTH} deep.` });
  };
  const end = (offset: number) => {
    open.pop();
    if (lastComma === undefined || text.slice(lastComma + 1, offset).trim() !== "") return;
    spare(lastComma);
  };

  try {
    visit(
      text,
      {
        onObjectBegin: begin,
        onArrayBegin: begin,
        onObjectEnd: end,
        onArrayEnd: end,
        onSeparator(separator, offset) {
          lastComma = separator === "," ? offset : undefined;
        },
        onObjectProperty(key, _offset, _length, line, column) {
          const keys = open.at(-1);
          const firstLine = keys?.get(key);
          if (firstLine === undefined) keys?.set(key, line + 1);
          else problems.push(repeatedKey(key, firstLine, { line: line + 1, column: column + 1 }));
        },
        onLiteralValue(value: unknown, offset, length) {
          if (typeof value !== "number" || isExact(text.slice(offset, offset + length), value)) return;
          giveUp(offset, { message: "This number cannot be stored exactly.", hint: "Write it in quotes, as text." });
        },
        onError(code, offset, length) {
          // A card that was copied out of an export brings the comma that followed it.
          if (open.length === 0 && offset > 0 && text.slice(offset).trim() === ",") {
            spare(offset);
            return;
          }
          const error = explainSyntaxError(text, { code: printParseErrorCode(code), offset, length });
          giveUp(error.offset, error.explanation);
        },
      },
      { allowTrailingComma: true, disallowComments: true },
    );
  } catch (error) {
    // A lost bracket makes earlier keys look repeated, so only the fault that ended the walk is sure.
    if (error instanceof Unreadable) return { problems: problems.slice(-1) };
    throw error;
  }
  const pieces = [-1, ...spareCommas].map((comma, index) => text.slice(comma + 1, spareCommas[index]));
  return { problems, repaired: pieces.join("") };
}

function repeatedKey(key: string, firstLine: number, position: Position): ReadProblem {
  return {
    rule: "duplicate-key",
    ...position,
    message: `${quote(key)} is given twice: here and on line ${firstLine}.`,
    hint: "Keep the right one and remove the other.",
  };
}

/** Whether a number would be written back with the same significant digits. */
function isExact(written: string, value: number): boolean {
  const digitsOf = (number: string) => number.replace(/e.*|[-.]/gi, "").replace(/^0+|0+$/g, "");
  return Number.isFinite(value) && digitsOf(written) === digitsOf(String(value));
}
