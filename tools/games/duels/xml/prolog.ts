import { declaredEncoding } from "../../../dataset/encoding.js";

/** How much space stands before the XML declaration, where none may. */
export function spaceBeforeDeclaration(text: string): number {
  return /^\s+(?=<\?xml\s)/.exec(text)?.[0].length ?? 0;
}

/** The declaration's encoding, unless it is UTF-8. */
export function foreignEncodingIn(text: string): { name: string; offset: number } | undefined {
  const declared = declaredEncoding(text);
  return declared && !/^utf-?8$/i.test(declared.name) ? declared : undefined;
}

/** The text as a card file stores it. Nothing changes but line ends and the declaration's place and encoding. */
export function storedForm(source: string): string {
  const text = source.slice(spaceBeforeDeclaration(source)).replace(/\r\n?/g, "\n");
  const foreign = foreignEncodingIn(text);
  return foreign ? `${text.slice(0, foreign.offset)}UTF-8${text.slice(foreign.offset + foreign.name.length)}` : text;
}

/** The first tag's name, and the offset of a DOCTYPE before it. This works on text that is not well-formed, too. */
export function openingOf(text: string): { name: string | undefined; doctype: number | undefined } {
  let doctype: number | undefined;
  for (const match of text.matchAll(/<!--[^]*?(?:-->|$)|(<!DOCTYPE)|<([A-Za-z_][\w:.-]*)/gi)) {
    if (match[1]) doctype ??= match.index;
    if (match[2]) return { name: match[2], doctype };
  }
  return { name: undefined, doctype };
}
