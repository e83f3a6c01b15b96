import iconv from "iconv-lite";
import { isUtf8 } from "node:buffer";
import { quote } from "../util/wording.js";

const BEYOND_LATIN_1 = "€‚ƒ„…†‡ˆ‰Š‹ŒŽ‘’“”•–—˜™š›œžŸ";
/** The bytes that continue a UTF-8 character, as Windows-1252 or Latin-1 shows them. */
const TAIL = `[\\u0080-\\u00BF${BEYOND_LATIN_1}]`;
const NOT_A_BYTE = new RegExp(`[^\\t-\\u00FF${BEYOND_LATIN_1}]`);
/** Only the lead bytes of Latin letters and of punctuation, since "é" before "…" or "ß" before "“" is ordinary text. */
const ENCODED_TWICE = new RegExp(`[ÂÃÅ]${TAIL}|[âï]${TAIL}{2}`, "g");
/** With the lead bytes of Cyrillic and of East Asian scripts too. */
const ANY_ENCODED_TWICE = new RegExp(`[ÂÃÅÐÑ]${TAIL}|[â-ï]${TAIL}{2}`);
/** "√©" and "‚Ä" are UTF-8 as an old Mac shows it. */
const DESTROYED = /[\uFFFD\u0080-\u009F]|√[^\s\d]|‚Ä[ôòúùîì]|(?<=\p{Ll})\?+(?=\p{Ll})/u;

interface Garble {
  found: string;
  index: number;
  /** The character that it once was, if that can be told. */
  meant?: string;
}

/** The first trace of text that went through the wrong encoding. */
export function garbleIn(text: string): Garble | undefined {
  if (!/[\u0080-\u009FÂÃÅâï√‚\uFFFD?]/.test(text)) return undefined;
  for (const { 0: found, index } of text.matchAll(ENCODED_TWICE)) {
    const meant = decodeAgain(found);
    if (meant !== undefined) return { found, index, meant };
  }
  const match = DESTROYED.exec(text);
  return match ? { found: match[0], index: match.index } : undefined;
}

/** What the text does, to follow its name in a sentence. */
export function garbleClause({ found, meant }: Garble): string {
  return meant === undefined
    ? `has ${quote(found)} where a wrong encoding destroyed a character`
    : `has ${quote(found)}, which is ${quote(meant)} encoded twice`;
}

/** What a text once said, if the whole of it was encoded twice. That shows in any script, where one letter would not. */
export function originalOf(text: string): string | undefined {
  return ANY_ENCODED_TWICE.test(text) && !NOT_A_BYTE.test(text) ? decodeAgain(text) : undefined;
}

function decodeAgain(text: string): string | undefined {
  const bytes = Buffer.concat(Array.from(text, (it) => iconv.encode(it, it > "\xFF" ? "windows-1252" : "latin1")));
  return isUtf8(bytes) ? bytes.toString("utf8") : undefined;
}
