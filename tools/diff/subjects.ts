import { EVERY_LANGUAGE } from "../dataset/layout.js";
import { preferring, REPORT_LANGUAGE } from "../dataset/report-language.js";
import { compareText, groupBy, groupsBy, unique, type NonEmpty } from "../util/collections.js";
import { count, listOf, quote } from "../util/wording.js";
import type { CardRef } from "./comparison.js";
import type { Literal } from "./values.js";

/** Enough for every language that a game has. */
export const MOST_NAMES = 12;

export function byPrinting(cards: readonly CardRef[]): NonEmpty<CardRef>[] {
  const sorted = cards.toSorted((a, b) => compareText(a.printing, b.printing));
  return groupsBy(sorted, ({ printing }) => printing);
}

/** Some variants of one printing, as in `sv1/025 "Name" (025 and 025_ph in en-US and fr-FR)`. */
export function subject(variants: NonEmpty<CardRef>, literal: Literal): string {
  const { id, printing, title } = preferring(variants, REPORT_LANGUAGE);
  if (variants.length === 1) return titled(id, title, literal);
  const [names, languages] = [unique(variants.map(({ name }) => name)), unique(variants.map(({ lang }) => lang))];
  const list = (items: string[]) => listOf(items.sort(compareText).map(literal), "and", MOST_NAMES);
  const which =
    names.length * languages.length === variants.length
      ? `${list(names)} in ${list(languages)}`
      : list(variants.map(({ lang, name }) => `${lang}/${name}`));
  return `${titled(printing, title, literal)} (${which})`;
}

export function titled(id: string, title: string | undefined, literal: Literal): string {
  return title ? `${literal(id)} ${literal(quote(title))}` : literal(id);
}

/** "724 cards (362 in each of en-US and it-IT)". */
export function tally(cards: NonEmpty<CardRef>, literal: Literal): string {
  const total = count(cards.length, "card");
  const [{ lang }] = cards;
  const languages = [...groupBy(cards, (card) => card.lang)];
  if (languages.length === 1) return lang === EVERY_LANGUAGE ? total : `${total} in ${literal(lang)}`;
  const shares = [...groupBy(languages, ([, { length }]) => length)].map(([share, alike]) => {
    const names = alike.map(([name]) => literal(name));
    return `${share} in ${names.length > 1 ? "each of " : ""}${listOf(names, "and", MOST_NAMES)}`;
  });
  return `${total} (${shares.join("; ")})`;
}
