import type { printParseErrorCode } from "jsonc-parser";
import type { Explanation } from "../problem.js";
import { quote } from "../wording.js";

interface SyntaxError {
  code: ReturnType<typeof printParseErrorCode>;
  offset: number;
  length: number;
}

const STRAIGHT_QUOTES = 'Put a straight double quote (") at both ends.';

/** Says what a person most likely did to cause the parser's first error, and where. */
export function explainSyntaxError(text: string, error: SyntaxError): { offset: number; explanation: Explanation } {
  const { code, offset, length } = error;
  const token = text.slice(offset, offset + length);
  const before = text.slice(0, offset).trimEnd();
  const at = (place: number, message: string, hint?: string) => ({
    offset: place,
    explanation: hint ? { message, hint } : { message },
  });
  const here = (message: string, hint?: string) => at(offset, message, hint);

  if (text.trim() === "") return at(0, "The file is empty.");
  if (/^(<{7}|={7}|>{7})/.test(token)) {
    return here("A git merge conflict was left in the file.", "Keep one side, and remove the marker lines.");
  }
  if (code === "InvalidCommentToken" || token.startsWith("#")) {
    return here("JSON does not allow comments.", "Remove the comment.");
  }
  if (/^[“”„‘’«»]/.test(token)) return here("A curly quote is used as a JSON quote.", STRAIGHT_QUOTES);
  if (token.startsWith("'")) return here("A single quote is used as a JSON quote.", STRAIGHT_QUOTES);
  if (before === "" && code === "InvalidSymbol") return here(`The file is not JSON: it starts with ${quote(token)}.`);
  if (code === "EndOfFileExpected") {
    return here(
      "There is more text after the last closing bracket.",
      "Remove it, or the bracket that closes too soon.",
    );
  }
  if (text.slice(offset + length).trim() === "" && !/^[\]}]$/.test(token)) {
    const end = text.trimEnd().length;
    return at(end, "The file ends before its brackets close.", "It was cut short, or a } or ] is missing further up.");
  }

  switch (code) {
    case "CommaExpected":
      if (/^[\]}:]/.test(token)) break;
      if (/^\d/.test(token) && text.charAt(offset - 1) === "0") {
        return at(offset - 1, "A number cannot start with a zero.", "Remove the zeros.");
      }
      if (indentAt(text, offset) < indentAt(text, before.length - 1)) {
        return at(before.length - 1, "A closing bracket seems to be missing after this.", "Add a } or ], and a comma.");
      }
      return at(before.length - 1, "A comma is missing after this value.", "Add one before the next item.");
    case "ColonExpected":
      return at(before.length - 1, "A colon is missing after this field's name.", 'Write "name": value.');
    case "UnexpectedEndOfString":
      return here("This text has no closing quote on its line.", 'End it with ", and write a line break as \\n.');
    case "InvalidCharacter":
      return here("This text holds a tab or another control character.", "Remove it, or use a space.");
    case "InvalidEscapeCharacter":
    case "InvalidUnicode":
      return here("This text has a backslash that JSON cannot read.", "Write a backslash as \\\\.");
    case "InvalidSymbol":
      if (/^[\p{Z}\p{C}]/u.test(token)) {
        return here("There is an invisible character or a no-break space here.", "Replace it with a plain space.");
      }
      if (before.endsWith('"') && before.length === offset) {
        return at(offset - 1, "A quote inside this text ends it too soon.", 'Write a quote inside text as \\".');
      }
      return here(`${quote(token)} is not in quotes.`, STRAIGHT_QUOTES);
  }
  if (code === "CommaExpected" || /^[\]}:,]/.test(token)) {
    return here(`${quote(token)} does not belong here.`, "Look just before it for a missing value, bracket or quote.");
  }
  return here(`${quote(token)} cannot be read here.`, 'Each line inside { } has the form "name": value.');
}

function indentAt(text: string, offset: number): number {
  return text.slice(text.lastIndexOf("\n", offset) + 1).search(/\S/);
}
