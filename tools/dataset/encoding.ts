// The rule `encoding`: what to say about a file that is not plain UTF-8.

import { decode } from "../io/decode.js";
import { positionAt, START, type ReadProblem } from "../util/problem.js";
import { quote } from "../util/wording.js";

export interface CheckedText {
  text: string;
  /** Present unless the bytes were plain UTF-8. */
  problem?: ReadProblem;
  /** The encoding, when nothing in the file names it. */
  assumed?: string;
}

const HINT = 'Save the file again with the encoding "UTF-8" (not "UTF-8 with BOM").';

/** The encoding that a text's XML declaration names, and where that name stands. */
export function declaredEncoding(text: string): { name: string; offset: number } | undefined {
  const [, before, name] = /^(\s*<\?xml\s[^<>]*?\bencoding\s*=\s*["'])([\w.-]+)/.exec(text) ?? [];
  return before && name ? { name, offset: before.length } : undefined;
}

export function checkedText(bytes: Buffer): CheckedText {
  const { text, encoding } = decode(bytes);
  const hasMark = encoding === "UTF-8" && bytes[0] === 0xef && bytes.toString("utf8", 0, 3) === "\uFEFF";
  const hasZero = /^.?\0/s.test(text);
  if (encoding === "UTF-8" && !hasMark && !hasZero) return { text };

  const found = (message: string, more: Partial<ReadProblem> = { harmless: true }): CheckedText => ({
    // A tool that adds a mark may not look for one that is there.
    text: text.replace(/^\uFEFF+/, ""),
    problem: { rule: "encoding", ...START, message, hint: HINT, ...more },
  });
  if (hasZero) {
    return found("The file starts with zero bytes, as it does in UTF-32, or in UTF-16 without a byte order mark.", {});
  }
  if (encoding.startsWith("UTF-16")) return found("The file is saved as UTF-16, not as UTF-8.");
  if (hasMark) return found("The file starts with a byte order mark (BOM), which many programs cannot read.");

  const isAssumed = encoding === "windows-1252";
  const declared = declaredEncoding(text)?.name;
  if (isAssumed && declared && !/^(utf|iso-?8859-?1$|latin-?1$|ansi$)|1252|ascii/i.test(declared)) {
    return found(`The file declares the encoding ${quote(declared)}, which Cardstock does not know.`, {});
  }
  const asUtf8 = bytes.toString("utf8");
  const position = positionAt(asUtf8, asUtf8.indexOf("\uFFFD"));
  const valid = asUtf8.replace(/[^\u0080-\uFFFC]+/g, "").length;
  // Text in an Asian encoding has a few valid sequences of UTF-8 by chance, but far more invalid ones.
  if (valid > (isAssumed ? 0 : asUtf8.split("\uFFFD").length - 2) || /[\u0080-\u009F\uFFFD]/.test(text)) {
    const message = "The text is not valid UTF-8 here: the file is damaged, cut short or in a mix of encodings.";
    return { ...found(message, { ...position, hint: "Retype this character." }), text: asUtf8 };
  }
  if (!isAssumed) return found(`The file is saved as ${encoding}, not as UTF-8.`);
  const message = "This character is not UTF-8, so the file was assumed to be Windows-1252.";
  return { ...found(message, { ...position, harmless: true }), assumed: "Windows-1252" };
}
