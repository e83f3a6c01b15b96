import { readIndexes } from "../analysis/analyse.js";
import { numberKey } from "../analysis/number-key.js";
import { contentAt, hasTerm, termsOf, type SetIndex, type Terms } from "../analysis/set-index.js";
import type { Dataset } from "../dataset/dataset.js";
import type { RootOptions } from "../dataset/layout.js";
import { filesMeant, resolveId } from "../dataset/resolve-id.js";
import { openDataset } from "../games/open-dataset.js";
import { groupsBy, unique, uniqueBy } from "../util/collections.js";
import { orElse, UsageError } from "../util/errors.js";
import { fold } from "../util/fold.js";
import type { ProgressOptions } from "../util/progress.js";
import { selectLanguages, type Selection } from "../util/selection.js";
import { listOf, nearestWord, quote } from "../util/wording.js";
import { doubtAbout } from "./doubt.js";
import { linkedCards, type LinkedCard } from "./linked-cards.js";
import { indexOf, matchLine, namesakesIn, spellingsOf, type Match } from "./match-line.js";
import { readLine, referenceOf } from "./read-line.js";
import { entriesAmong, entriesOfFiles, knownCardOf, type FoundCard, type SearchEntry } from "./search-entries.js";

export interface FindOptions extends RootOptions, ProgressOptions {
  /** A name in any language, a set's code and a number, a line of a deck list, an id, or another dataset's id. */
  query: string;
  /** Only cards in these languages. */
  lang?: readonly string[];
}

export interface FindReport {
  /** The best matches come first, and the variants of a printing together. */
  cards: FoundCard[];
  /** Whether the query has both a name and a number, and the card of that number has another name. */
  mismatch: boolean;
  notes: string[];
}

export async function findCards(options: FindOptions): Promise<FindReport> {
  requireQuery(options.query);
  const dataset = openDataset(options);
  return findAmong(dataset, await readIndexes(dataset, { onStep: options.onStep }), options);
}

function requireQuery(query: string): void {
  if (fold(query) === "") throw new UsageError("Give a name, a set's code and a number, or a line of a deck list.");
}

export function findAmong(dataset: Dataset, sets: readonly SetIndex[], { query, lang }: FindOptions): FindReport {
  requireQuery(query);
  const languages = selectLanguages(lang);
  const linked = linkedCards(dataset, sets, query);
  if (linked.length > 0) return byLink(entriesOfFiles(sets, linked), linked, query, languages);

  const card = query.includes("/") ? orElse(() => resolveId(dataset, query), undefined) : undefined;
  const wanted = unique(sets.flatMap((set) => set.languages)).filter((it) => languages.has(it));
  languages.requireAllMatched("the dataset");
  const isInLanguage = (entry: SearchEntry) => wanted.includes(entry.card.lang);
  if (card) return reportOf(entriesOfFiles(sets, filesMeant(card)).filter(isInLanguage));

  const line = readLine(query);
  const texts = unique([query, line.text].map(fold)).filter(Boolean);
  const keys = line.readings.map(numberKey);
  const names = line.readings.flatMap(({ name }) => spellingsOf(name));
  const hasNumber = (numbers: Terms) => keys.some((key) => hasTerm(numbers, key));
  const hasName = (own: Terms) => names.some((name) => hasTerm(own, name)) || texts.some((text) => own.includes(text));
  const candidates = entriesAmong(sets, (printing) => hasNumber(printing.numbers) || hasName(printing.names)).filter(
    (entry) =>
      isInLanguage(entry) && (hasNumber(termsOf(entry.numbers)) || hasName(termsOf(entry.spellings.map(fold)))),
  );
  const printings = groupsBy(candidates, (entry) => entry.card.printing);
  const known = indexOf(printings.map((entries) => ({ ...knownCardOf(entries), entries })));
  const index = { ...known, hasCode: (code: string) => sets.some(({ cardCodes }) => cardCodes.includes(code)) };
  const match = matchLine(line, index);
  const doubt = doubtAbout(match, index);
  if (match.numbered.length > 0) {
    const report = byNumber(match, doubt?.message);
    return { ...report, mismatch: !match.agrees && doubt?.kind !== "unchecked" };
  }

  const named = texts.map((text) => containing(candidates, text)).find(({ length }) => length > 0);
  if (named) return reportOf(named);
  const namesakes = namesakesIn(match).flatMap((it) => it.entries);
  if (doubt) return reportOf(namesakes, doubt.message + (namesakes.length > 0 ? " These cards have the name." : ""));
  if (namesakes.length > 0) return reportOf(namesakes);
  const profiles = sets.flatMap((set) => set.printings.flatMap((printing) => contentAt(set, printing).profiles));
  const printed = profiles.flatMap((profile) => (wanted.includes(profile.lang) ? profile.name : []));
  const meant = nearestWord(line.text, unique(printed));
  return reportOf([], `No card is called ${quote(line.text)}.${meant ? ` Did you mean ${quote(meant)}?` : ""}`);
}

function byLink(all: SearchEntry[], linked: readonly LinkedCard[], query: string, languages: Selection): FindReport {
  const ids = new Set(linked.map(({ id }) => id));
  const entries = all.filter(({ card }) => languages.has(card.lang));
  if (entries.length === 0) {
    return reportOf([], `${query} is here only in ${listOf(unique(all.map(({ card }) => card.lang)))}.`);
  }
  const bySource = groupsBy(linked, ({ source }) => source);
  if (bySource.every(({ length }) => length === ids.size)) return reportOf(entries);
  const forms = bySource.map(([{ source }]) => `${source}:${query.trim()}`);
  return reportOf(entries, `That is the id of different cards in different places. Write ${listOf(forms, "or")}.`);
}

/** Whole names come before those that only contain the text. */
function containing(entries: readonly SearchEntry[], folded: string): SearchEntry[] {
  const having = (test: (name: string) => boolean) => entries.filter(({ spellings }) => spellings.map(fold).some(test));
  return [...having((name) => name === folded), ...having((name) => name.includes(folded))];
}

function byNumber({ reading, numbered }: Match<{ entries: SearchEntry[] }>, doubt: string | undefined): FindReport {
  const all = numbered.flatMap(({ entries }) => entries);
  const wanted = reading.label === undefined ? undefined : fold(reading.label);
  const labelled = all.filter(({ label }) => wanted === undefined || label === wanted);
  const notes = doubt === undefined ? [] : [doubt];
  if (labelled.length > 0) return reportOf(labelled, ...notes);
  return reportOf(all, ...notes, `${referenceOf(reading)} has no variant ${quote(wanted)}. These are all that it has.`);
}

function reportOf(entries: readonly { card: FoundCard }[], ...notes: string[]): FindReport {
  const files = uniqueBy(entries, ({ card }) => card.id).map(({ card }) => card);
  return { cards: groupsBy(files, ({ printing }) => printing).flat(), mismatch: false, notes };
}
