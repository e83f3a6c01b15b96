import { cached } from "../../../util/memo.js";
import type { DuelsCard, Span, Tag } from "../card.js";

/** Where an attribute's name starts, and the span of its value between the quotes. The parser does not tell. */
export function attributeSpan({ source }: DuelsCard, tag: Tag, name: string): (Span & { key: number }) | undefined {
  return attributeSpans(tag, source).get(name);
}

/** Where a tag's last attribute, or else its name, ends, and where its start tag does. */
export function startTagEnd({ source }: DuelsCard, tag: Tag): { attributesEnd: number; end: number } {
  const last = [...attributeSpans(tag, source).values()].at(-1);
  const attributesEnd = last ? last.end + 1 : tag.start + 1 + tag.name.length;
  return { attributesEnd, end: source.indexOf(">", attributesEnd) + 1 };
}

const attributeSpans = cached((tag: Tag, source: string) => {
  const spans = new Map<string, Span & { key: number }>();
  const attribute = /([ \t\r\n]+)([^ \t\r\n=<>]+)[ \t\r\n]*=[ \t\r\n]*("[^"]*"|'[^']*')/y;
  attribute.lastIndex = tag.start + 1 + tag.name.length;
  for (let match = attribute.exec(source); match; match = attribute.exec(source)) {
    const [, space = "", name = "", quoted = ""] = match;
    const end = attribute.lastIndex - 1;
    spans.set(name, { key: match.index + space.length, start: end - quoted.length + 2, end });
  }
  return spans;
});

/** Where a character of a tag's `text` is in the file. References, CRLF and comments make the two drift apart. */
export function offsetInText({ source }: DuelsCard, tag: Tag, index: number): number {
  let left = index;
  for (const { start, end, isCdata } of tag.pieces) {
    for (const unit of source.slice(start, end).matchAll(isCdata ? /\r\n|[^]/g : /\r\n|&[^;]*;|[^]/g)) {
      if (left <= 0) return start + unit.index;
      left -= isAstralReference(unit[0]) ? 2 : 1;
    }
  }
  return tag.pieces.at(-1)?.end ?? tag.start;
}

function isAstralReference(unit: string): boolean {
  return unit.startsWith("&#") && Number(`0${unit.slice(2, -1)}`) > 0xffff;
}
