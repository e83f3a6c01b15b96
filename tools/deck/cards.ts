// Makes deck-cards.json: first from each set by itself, and then with what is known only after the last.

import { readableCards, type CardSet } from "../dataset/dataset.js";
import { printingId } from "../dataset/layout.js";
import { keysOf } from "../dataset/redirects.js";
import { preferring, REPORT_LANGUAGE } from "../dataset/report-language.js";
import type { DeckCard, DeckCards, DeckFormat, PlayFormat } from "../generated/dataset.js";
import type { DerivedFacts, FactFinder } from "../analysis/derived.js";
import type { Artifact } from "../games/artifacts.js";
import { deckRules } from "../games/deck-rules.js";
import { gameOf } from "../games/index.js";
import type { DerivedLegality, PrintingLegality } from "../games/legality.js";
import { indexOf, type CardIndex } from "../search/match-line.js";
import { indexSet, knownCardOf } from "../search/search-entries.js";
import { detached, groupBy, uniqueBy } from "../util/collections.js";
import { fold } from "../util/fold.js";
import { cached } from "../util/memo.js";
import type { Formats } from "./settings.js";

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
  const groups = new Map(Object.entries(reprints).flatMap(([group, ids]) => ids.map((id) => [id, group] as const)));
  const index = indexOf(notes);
  const cards = notes.map((card) =>
    deckCardOf(card, index, groups.get(card.id) ?? card.id, legality?.printings.get(card.id)),
  );
  return { ...formatsOf(legality), cards };
}

/** An index of the same cards, each of which is only worked out when a list asks for it. */
export function deckIndexOf(notes: readonly DeckNotes[], { groupOf, legalityOf }: FactFinder): CardIndex<DeckCard> {
  const index = indexOf(notes);
  const complete = cached((card: DeckNotes) => deckCardOf(card, index, groupOf(card.id)[0], legalityOf(card.id)));
  return {
    withNumber: (key) => index.withNumber(key).map((card) => complete(card)),
    withName: (name) => index.withName(name).map((card) => complete(card)),
    hasCode: (code) => index.hasCode(code),
  };
}

function deckCardOf(
  { id, ...own }: DeckNotes,
  index: CardIndex<DeckNotes>,
  group: string,
  legality: PrintingLegality | undefined,
): DeckCard {
  const english = englishName(own) ?? translatedName(own, index);
  return {
    id,
    name: english ?? Object.values(own.names)[0]?.[0] ?? "",
    untranslated: english === undefined || undefined,
    ...own,
    group,
    barred: legality?.isExcluded ? "excluded" : own.barred,
    legality: (legality?.rows ?? []).map((row) => ({
      format: row.format,
      status: row.status,
      from: row.from_date,
      until: row.until_date ?? undefined,
    })),
  };
}

export function formatsOf(legality: DerivedLegality | undefined): Formats {
  return { asOf: legality?.asOf ?? null, formats: [...(legality?.formats ?? [])].map(formatOf) };
}

function formatOf([id, { name, seasons }]: [string, PlayFormat]): DeckFormat {
  return { id, name, seasons: seasons.map(({ from, lowestMark, without }) => ({ from, lowestMark, without })) };
}

type Named = Pick<DeckNotes, "names">;

const englishName = ({ names }: Named) => names[REPORT_LANGUAGE]?.[0];

/** A printing that lacks English takes the name of another that has both English and one of its own names. */
function translatedName({ names }: Named, index: CardIndex<DeckNotes>): string | undefined {
  // A sign such as ◇ is dropped in folding, but makes another name.
  const keyOf = (name: string) => `${fold(name)} ${deckRules.signsIn(name)}`;
  const [namesake] = Object.entries(names).flatMap(([lang, [name = ""]]) => {
    const hasName = (card: Named) => card.names[lang]?.slice(0, 1).some((other) => keyOf(other) === keyOf(name));
    return index.withName(fold(name)).findLast((card) => englishName(card) && hasName(card)) ?? [];
  });
  return namesake && englishName(namesake);
}

/** There are tens of thousands of cards, so each is one line. */
export function deckCardsFile({ cards, ...head }: DeckCards): Artifact {
  const lines = cards.map((card) => `\n${JSON.stringify(card)}`);
  const content = `${JSON.stringify(head).slice(0, -1)},"cards":[${lines.join(",")}\n]}\n`;
  return { name: DECK_CARDS, content, records: cards.length };
}
