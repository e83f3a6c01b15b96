import { isUtf8 } from "node:buffer";
import { positionAt, START, type ReadProblem } from "../util/problem.js";
import { library } from "./library.js";

export interface Decoded {
  text: string;
  /** Present unless the bytes were plain UTF-8. */
  problem?: ReadProblem;
  /** The encoding, when nothing in the file names it and it had to be guessed. */
  assumed?: string;
}

const HINT = 'Save the file again with the encoding "UTF-8" (not "UTF-8 with BOM").';
const UTF8_MARK = Buffer.from([0xef, 0xbb, 0xbf]);

/** Reads text in any encoding that common editors and shells write. */
export function decodeText(bytes: Buffer): Decoded {
  const wide = wideEncodingOf(bytes);
  if (wide)
    return savedAs(
      library("iconv-lite").decode(bytes, wide),
      `The file is saved as ${wide.slice(0, 6)}, not as UTF-8.`,
    );
  if (!isUtf8(bytes)) return decodeAsDeclared(bytes) ?? decodeLegacy(bytes);
  if (!bytes.subarray(0, 3).equals(UTF8_MARK)) return { text: bytes.toString("utf8") };
  const text = bytes.toString("utf8").replace(/^\uFEFF+/, "");
  return savedAs(text, "The file starts with a byte order mark (BOM), which many programs cannot read.");
}

function savedAs(text: string, message: string, position = START): Decoded {
  return { text, problem: { rule: "encoding", ...position, message, hint: HINT, harmless: true } };
}

/** Card files open with an ASCII character, so its zero bytes give the encoding away even without a mark. */
function wideEncodingOf(bytes: Buffer): "UTF-16LE" | "UTF-16BE" | "UTF-32LE" | "UTF-32BE" | undefined {
  const head = bytes.toString("hex", 0, 4);
  if (/^(fffe|[0-7].00)0000$/.test(head)) return "UTF-32LE";
  if (/^0000(feff|00[0-7].)$/.test(head)) return "UTF-32BE";
  if (/^(fffe|[0-7].00)/.test(head)) return "UTF-16LE";
  if (/^(feff|00[0-7].)/.test(head)) return "UTF-16BE";
  return undefined;
}

/** The encoding that an XML declaration at the start of a text names, and where that name stands. */
export function declaredEncoding(text: string): { name: string; offset: number } | undefined {
  const [, before, name] = /^(\s*<\?xml\s[^<>]*?\bencoding\s*=\s*["'])([\w.-]+)/.exec(text) ?? [];
  return before && name ? { name, offset: before.length } : undefined;
}

/** Western encodings are left to `decodeLegacy`, since files that claim Latin-1 are Windows-1252 in practice. */
function decodeAsDeclared(bytes: Buffer): Decoded | undefined {
  const name = declaredEncoding(bytes.toString("latin1", 0, 1024))?.name ?? "";
  if (/^(utf|iso-?8859-1$|latin-?1$|(windows-|cp)1252|(us-)?ascii)/i.test(name)) return undefined;
  const iconv = library("iconv-lite");
  const text = iconv.encodingExists(name) ? iconv.decode(bytes, name) : "";
  if (declaredEncoding(text) === undefined || text.includes("\uFFFD") || isMostlyUtf8(bytes)) return undefined;
  return savedAs(text, `The file is saved as ${name}, not as UTF-8.`);
}

/** Text in another encoding has a few valid sequences by chance, but far more invalid ones. */
function isMostlyUtf8(bytes: Buffer): boolean {
  const beyondAscii = bytes.toString("utf8").replace(/[^\u0080-\uFFFF]+/g, "");
  return beyondAscii.replaceAll("\uFFFD", "").length * 2 >= beyondAscii.length;
}

function decodeLegacy(bytes: Buffer): Decoded {
  const asUtf8 = bytes.toString("utf8");
  const position = positionAt(asUtf8, asUtf8.indexOf("\uFFFD"));
  const text = library("iconv-lite").decode(bytes, "windows-1252");
  const isPartlyUtf8 = /[\u0080-\uFFFC]/.test(asUtf8);
  if (!isPartlyUtf8 && !text.includes("\uFFFD")) {
    const message = "This character is not UTF-8, so the file was assumed to be Windows-1252.";
    return { ...savedAs(text, message, position), assumed: "Windows-1252" };
  }
  // No guess fits the whole file, and a wrong one would garble every other accent in silence.
  const message = "The text is not valid UTF-8 here: the file is damaged, cut short or in a mix of encodings.";
  return { text: asUtf8, problem: { rule: "encoding", ...position, message, hint: "Retype this character." } };
}
