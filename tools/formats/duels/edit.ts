import type { FieldValue } from "../../dataset/finding.js";
import { isList } from "../../dataset/json/value.js";
import type { DuelsCard, Span, Tag } from "./card.js";
import { LANGUAGES, tagAt } from "./fields.js";
import { languageOf, translationsOf } from "./languages.js";
import { attributeSpan } from "./xml/offsets.js";
import { readTree } from "./xml/tree.js";

type Splice = Span & { text: string };

/** Gives attributes other values, and translations another order. Every other character stays. */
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

function splicesFor(card: DuelsCard, { path, value }: FieldValue): Splice[] {
  const [tag, last] = [tagAt(card, path.slice(0, -1)), String(path.at(-1))];
  const span = tag && attributeSpan(card, tag, last);
  if (tag && last === LANGUAGES && isList(value)) return reordering(card, tag, value);
  if (span && typeof value === "string") return [{ ...span, text: escapeAttribute(value) }];
  throw new Error(`${path.join(".")} cannot be edited`);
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

function escapeAttribute(value: string): string {
  return value.replace(/[&<"'\t\n\r]/g, (character) => `&#${character.charCodeAt(0)};`);
}
