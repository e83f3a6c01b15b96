import { isList, type FieldPath, type FieldValue } from "../../util/json/value.js";
import type { DuelsCard, Span, Tag } from "./card.js";
import { kindOf, LANGUAGES, nearestTag } from "./fields.js";
import { languageCodes, languageOf, translationsOf } from "./languages.js";
import { tableFor } from "./tag-table.js";
import { attributeSpan, startTagEnd } from "./xml/offsets.js";
import { readTree } from "./xml/tree.js";

type Splice = Span & { text: string };

const INDENT = "  ";

/** Sets, adds or removes attributes, texts and tags, and reorders translations. Every other character stays. */
export function withFields(card: DuelsCard, edits: readonly FieldValue[]): DuelsCard {
  const splices = edits.flatMap((edit) => splicesFor(card, edit)).sort((a, b) => a.start - b.start);
  let [edited, done] = ["", 0];
  for (const { start, end, text } of splices) {
    if (start < done) throw new Error("Two edits overlap.");
    edited += card.source.slice(done, start) + text;
    done = end;
  }
  return readTree(edited + card.source.slice(done));
}

/** The tag that a step of a path names. Any other step is an attribute. */
export function tagNameOf(step: FieldPath[number]): string | undefined {
  const kind = kindOf(step);
  return /^[a-z]{2}-[A-Z]{2}$/.test(kind) ? "LOCALISED_TEXT" : /^[A-Z][A-Z0-9_]*$/.test(kind) ? kind : undefined;
}

function splicesFor(card: DuelsCard, { path, value }: FieldValue): Splice[] {
  const { tag, steps } = nearestTag(card, path);
  const [step] = steps;
  const text = typeof value === "string" ? value : undefined;

  if (step === undefined) {
    if (value === undefined) return [removal(card, tag)];
    return text === undefined ? [] : [replacingContent(card, tag, escapeText(text, usesCdata(tag)))];
  }
  if (step === LANGUAGES && isList(value)) return reordering(card, tag, value);
  const span = attributeSpan(card, tag, String(step));
  if (span) {
    const start = card.source.slice(0, span.key).trimEnd().length;
    return [text === undefined ? { start, end: span.end + 1, text: "" } : { ...span, text: escapeAttribute(text) }];
  }
  if (value === undefined) return [];
  if (tagNameOf(step)) return [insertion(card, tag, steps, text)];
  const { attributesEnd } = startTagEnd(card, tag);
  return [{ start: attributesEnd, end: attributesEnd, text: attribute(step, text) }];
}

/** The translations trade places, so the space between them stays as it is. */
function reordering({ source }: DuelsCard, tag: Tag, codes: unknown[]): Splice[] {
  const places = translationsOf(tag);
  const ordered = places.toSorted((a, b) => codes.indexOf(languageOf(a)) - codes.indexOf(languageOf(b)));
  return places.map((place, index) => {
    const { start, end } = ordered[index] ?? place;
    return { start: place.start, end: place.end, text: source.slice(start, end) };
  });
}

/** A tag that starts its line takes the line break before it along. */
function removal(card: DuelsCard, { start, end }: Tag): Splice {
  return { start: start - (/\r?\n[ \t]*$/.exec(card.source.slice(0, start))?.[0].length ?? 0), end, text: "" };
}

function replacingContent(card: DuelsCard, tag: Tag, content: string): Splice {
  const { attributesEnd, end } = startTagEnd(card, tag);
  if (end === tag.end) return { start: attributesEnd, end, text: `>${content}</${tag.name}>` };
  return { start: end, end: card.source.lastIndexOf("</", tag.end - 1), text: content };
}

/** A new tag goes where the reference lists it, and a new translation where the game expects its language. */
function insertion(card: DuelsCard, parent: Tag, steps: FieldPath, text: string | undefined): Splice {
  const order = [...languageCodes(), ...tableFor("2014").tags.keys()];
  const rank = order.indexOf(kindOf(steps[0]));
  const ranks = parent.children.map(({ path }) => order.indexOf(kindOf(path.at(-1))));
  const at = ranks.includes(rank) ? ranks.lastIndexOf(rank) : ranks.findLastIndex((other) => rank < 0 || other <= rank);
  const [previous, neighbour] = [parent.children[at], parent.children[Math.max(at, 0)]];
  const indent = neighbour ? indentOf(card, neighbour) : indentOf(card, parent) + INDENT;
  const line = `\n${indent}${element(steps, text, indent)}`;
  const { end } = startTagEnd(card, parent);
  if (end === parent.end) return replacingContent(card, parent, `${line}\n${indentOf(card, parent)}`);
  return { start: previous?.end ?? end, end: previous?.end ?? end, text: line };
}

function element([step = "", next, ...rest]: FieldPath, text: string | undefined, indent: string): string {
  const name = tagNameOf(step) ?? "";
  const isTranslation = name !== kindOf(step);
  const open = `<${name}${isTranslation ? attribute("LanguageCode", kindOf(step)) : ""}`;
  if (next === undefined)
    return text === undefined ? `${open} />` : `${open}>${escapeText(text, isTranslation)}</${name}>`;
  if (!tagNameOf(next)) return `${open}${attribute(next, text)} />`;
  const inner = indent + INDENT;
  return `${open}>\n${inner}${element([next, ...rest], text, inner)}\n${indent}</${name}>`;
}

function indentOf({ source }: DuelsCard, { start }: Tag): string {
  return /^[ \t]*/.exec(source.slice(source.lastIndexOf("\n", start) + 1, start))?.[0] ?? "";
}

function usesCdata({ name, pieces }: Tag): boolean {
  return pieces.length > 0 ? pieces.some(({ isCdata }) => isCdata) : name === "LOCALISED_TEXT";
}

function attribute(name: FieldPath[number], value = ""): string {
  return ` ${name}="${escapeAttribute(value)}"`;
}

function escapeAttribute(value: string): string {
  return value.replace(/[&<"'\t\n\r]/g, (character) => `&#${character.charCodeAt(0)};`);
}

function escapeText(text: string, asCdata: boolean): string {
  if (asCdata) return `<![CDATA[${text.replaceAll("]]>", "]]]]><![CDATA[>")}]]>`;
  return text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll("]]>", "]]&gt;");
}
