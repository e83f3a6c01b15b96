// Makes deck-cards.json: first from each set by itself, and then with what is known only after the last.

import { readableCards, type CardSet } from "../dataset/dataset.js";
import { printingId } from "../dataset/layout.js";
import { keysOf } from "../dataset/redirects.js";
import { preferring, REPORT_LANGUAGE } from "../dataset/report-language.js";
import type { DeckCard, DeckCards, DeckFormat, PlayFormat } from "../dataset/types.generated.js";
import type { DerivedFacts } from "../derive/facts.js";
import type { Artifact } from "../games/artifacts.js";
import { deckRules } from "../games/deck-rules.js";
import { gameOf } from "../games/index.js";
import { indexSet, knownCardOf } from "../lookup/search-entries.js";
import { detached, groupBy, uniqueBy } from "../util/collections.js";
import { fold } from "../util/fold.js";
import { cached } from "../util/memo.js";

export const DECK_CARDS = "deck-cards.json";

/** What a printing says of itself. */
export type DeckNotes = Omit<DeckCard, "name" | "untranslated" | "group" | "legality">;

export const deckNotesOn = cached((set: CardSet): DeckNotes[] => {
  const { decks, identity } = gameOf(set);
  if (!decks) return [];
  const { official, releaseDate } = set.info;
  const barred = !official ? "unofficial" : releaseDate === undefined ? "undated" : undefined;
  const { entriesOf } = indexSet(set);
  const notes = [...groupBy(readableCards(set), (file) => printingId(file, set.game))].map(([id, files]) => {
    const lead = preferring(files, REPORT_LANGUAGE);
    const entries = uniqueBy([lead, ...files], ({ lang }) => lang).flatMap(entriesOf);
    const facts = decks.factsOf(
      [lead.card, ...files.map(({ card }) => card)],
      keysOf(set),
      identity.printingOf(lead.name),
    );
    return { id, ...knownCardOf(entries), released: releaseDate, ...facts, barred: barred ?? facts.barred };
  });
  return detached(notes);
});

export function deckCardsOf(
  notes: readonly DeckNotes[],
  { reprints, legality }: Pick<DerivedFacts, "reprints" | "legality">,
): DeckCards {
  const groupOf = new Map(Object.entries(reprints).flatMap(([group, ids]) => ids.map((id) => [id, group] as const)));
  const englishName = translator(notes);
  const cards = notes.map(({ id, ...own }): DeckCard => {
    const { rows = [], isExcluded = false } = legality?.printings.get(id) ?? {};
    const english = englishName(own);
    return {
      id,
      name: english ?? Object.values(own.names)[0]?.[0] ?? "",
      untranslated: english === undefined || undefined,
      ...own,
      group: groupOf.get(id) ?? id,
      barred: isExcluded ? "excluded" : own.barred,
      legality: rows.map((row) => ({
        format: row.format,
        status: row.status,
        from: row.from_date,
        until: row.until_date ?? undefined,
      })),
    };
  });
  return { asOf: legality?.asOf ?? null, formats: [...(legality?.formats ?? [])].map(formatOf), cards };
}

function formatOf([id, { name, seasons }]: [string, PlayFormat]): DeckFormat {
  return { id, name, seasons: seasons.map(({ from, lowestMark, without }) => ({ from, lowestMark, without })) };
}

/** A printing that lacks English takes the name of another that has both English and one of its own names. */
function translator(notes: readonly DeckNotes[]) {
  type Named = Pick<DeckNotes, "names">;
  const own = ({ names }: Named) => names[REPORT_LANGUAGE]?.[0];
  // A sign such as ◇ is dropped in folding, but makes another name.
  const nameKeys = ({ names }: Named) =>
    Object.entries(names).map(([lang, [name = ""]]) => `${lang} ${fold(name)} ${deckRules.signsIn(name)}`);
  const known = new Map(
    notes.flatMap((card) => (own(card) ? nameKeys(card).map((key) => [key, own(card)] as const) : [])),
  );
  return (card: Named) => own(card) ?? nameKeys(card).flatMap((key) => known.get(key) ?? [])[0];
}

/** There are tens of thousands of cards, so each is one line. */
export function deckCardsFile({ cards, ...head }: DeckCards): Artifact {
  const lines = cards.map((card) => `\n${JSON.stringify(card)}`);
  const content = `${JSON.stringify(head).slice(0, -1)},"cards":[${lines.join(",")}\n]}\n`;
  return { name: DECK_CARDS, content, records: cards.length };
}
