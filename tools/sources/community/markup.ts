import { decodeHTMLStrict } from "entities";
import { TYPE_OF_SYMBOL } from "../../games/pokemon/symbols.js";

/** Such as `<span class="energy-symbol Fire">Fire</span>`, which may also be empty. */
const ENERGY = /<(\w+)\s([^<>]*\benergy-symbol\b[^<>]*?)(?:\/>|>([^<>]*)<\/\1>)/gi;
/** Other words in angle brackets may be printed on the card. */
const TAG = /<\/?(?:a|b|div|em|font|i|p|small|span|strong|sub|sup|u)(?:\s[^<>]*)?\/?>/gi;

/** "{R}" for "FIRE". */
export function symbolOf(type: string): string | undefined {
  const letter = Object.keys(TYPE_OF_SYMBOL).find((it) => TYPE_OF_SYMBOL[it] === type.toUpperCase());
  return letter && `{${letter}}`;
}

/** Texts that were copied from a web page keep its HTML. */
export function withoutMarkup(text: string): string {
  if (!/[<&]/.test(text)) return text;
  const symbolIn = (_whole: string, _tag: string, attributes: string, inner = "") =>
    `${attributes} ${inner}`.split(/[^a-z]+/i).flatMap((word) => symbolOf(word) ?? [])[0] ?? inner;
  const lines = text.replace(ENERGY, symbolIn).replace(/<br\s*\/?>\n?|<\/p>\s*<p>/gi, "\n");
  return decodeHTMLStrict(lines.replace(TAG, ""));
}
