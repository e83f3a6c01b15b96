import { isUtf8 } from "node:buffer";
import iconv from "iconv-lite";

/** The bytes that continue a UTF-8 character, as Windows-1252 or Latin-1 shows them. */
const TAIL = "[\\u0080-\\u00BF€‚ƒ„…†‡ˆ‰Š‹ŒŽ‘’“”•–—˜™š›œžŸ]";
/** Only the lead bytes of Latin letters and of punctuation, since "é" before "…" or "ß" before "“" is ordinary text. */
const ENCODED_TWICE = new RegExp(`[ÂÃÅ]${TAIL}|[âï]${TAIL}{2}`, "g");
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
    const bytes = Buffer.concat(Array.from(found, (it) => iconv.encode(it, it > "\xFF" ? "windows-1252" : "latin1")));
    if (isUtf8(bytes)) return { found, index, meant: bytes.toString("utf8") };
  }
  const match = DESTROYED.exec(text);
  return match ? { found: match[0], index: match.index } : undefined;
}
