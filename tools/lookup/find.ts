import type { Dataset } from "../dataset/dataset.js";
import { addressOf, type RootOptions } from "../dataset/layout.js";
import { filesMeant, resolveId } from "../dataset/resolve-id.js";
import { openDataset } from "../games/open-dataset.js";
import { detached, groupsBy, unique, uniqueBy } from "../util/collections.js";
import { orElse, UsageError } from "../util/errors.js";
import { fold } from "../util/fold.js";
import { selectLanguages } from "../util/selection.js";
import { listOf, nearestWord, quote } from "../util/wording.js";
import { doubtAbout } from "./doubt.js";
import { linkedCards, type LinkedCard } from "./linked-cards.js";
import { indexOf, matchLine, namesakesIn, spellingsOf, type Match } from "./match-line.js";
import { codeInKey, numberKey, readLine, referenceOf } from "./read-line.js";
import { foundCards, indexSet, knownCardOf, type FoundCard, type SearchEntry } from "./search-entries.js";

export interface FindOptions extends RootOptions {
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

interface Candidate extends SearchEntry {
  card: FoundCard;
}

/** What one reading of the dataset keeps. */
interface Scan {
  candidates: Candidate[];
  codes: Set<string>;
  names: Set<string>;
}

export async function findCards(options: FindOptions): Promise<FindReport> {
  const { query } = options;
  if (fold(query) === "") throw new UsageError("Give a name, a set's code and a number, or a line of a deck list.");
  const dataset = openDataset(options);
  const linked = linkedCards(dataset, query);
  if (linked.length > 0) return byLink(dataset, linked, options);
  const card = query.includes("/") ? orElse(() => resolveId(dataset, query), undefined) : undefined;
  if (card) {
    const ids = filesMeant(card).map(({ id }) => id);
    return reportOf((await scanFor(dataset, options, (entry) => ids.includes(entry.card.id))).candidates);
  }

  const line = readLine(query);
  const texts = unique([query, line.text].map(fold)).filter(Boolean);
  const keys = line.readings.map(numberKey);
  const names = line.readings.flatMap(({ name }) => spellingsOf(name));
  const isCandidate = ({ numbers, spellings }: SearchEntry) =>
    numbers.some((key) => keys.includes(key)) ||
    spellings.map(fold).some((name) => names.includes(name) || texts.some((text) => name.includes(text)));
  const scan = await scanFor(dataset, options, isCandidate);

  const printings = groupsBy(scan.candidates, (entry) => entry.card.printing);
  const known = indexOf(printings.map((entries) => ({ ...knownCardOf(entries), entries })));
  const index = { ...known, hasCode: (code: string) => scan.codes.has(code) };
  const match = matchLine(line, index);
  const doubt = doubtAbout(match, index);
  if (match.numbered.length > 0) {
    const report = byNumber(match, doubt?.message);
    return { ...report, mismatch: !match.agrees && doubt?.kind !== "unchecked" };
  }

  const named = texts.map((text) => containing(scan.candidates, text)).find(({ length }) => length > 0);
  if (named) return reportOf(named);
  const namesakes = namesakesIn(match).flatMap((it) => it.entries);
  if (doubt) return reportOf(namesakes, doubt.message + (namesakes.length > 0 ? " These cards have the name." : ""));
  if (namesakes.length > 0) return reportOf(namesakes);
  const meant = nearestWord(line.text, [...scan.names]);
  return reportOf([], `No card is called ${quote(line.text)}.${meant ? ` Did you mean ${quote(meant)}?` : ""}`);
}

function byLink(dataset: Dataset, linked: readonly LinkedCard[], { query, lang }: FindOptions): FindReport {
  const languages = selectLanguages(lang);
  const ids = new Set(linked.map(({ id }) => id));
  const all = unique(linked.map(({ id }) => addressOf(id).set)).flatMap((key) => {
    const set = dataset.readSetCards(key);
    const files = set.cards.filter(({ id }) => ids.has(id));
    return foundCards(set, files).map((card) => ({ card }));
  });
  const entries = all.filter(({ card }) => languages.has(card.lang));
  if (entries.length === 0) {
    return reportOf([], `${query} is here only in ${listOf(unique(all.map(({ card }) => card.lang)))}.`);
  }
  const bySource = groupsBy(linked, ({ source }) => source);
  if (bySource.every(({ length }) => length === ids.size)) return reportOf(entries);
  const forms = bySource.map(([{ source }]) => `${source}:${query.trim()}`);
  return reportOf(entries, `That is the id of different cards in different places. Write ${listOf(forms, "or")}.`);
}

async function scanFor(
  dataset: Dataset,
  { lang }: FindOptions,
  isCandidate: (entry: SearchEntry) => boolean,
): Promise<Scan> {
  const languages = selectLanguages(lang);
  const scan: Scan = { candidates: [], codes: new Set(), names: new Set() };
  for await (const set of dataset.sets()) {
    const { entriesOf, foundCard } = indexSet(set);
    const all = set.cards.flatMap(entriesOf);
    const entries = all.filter(({ card }) => languages.has(card.lang));
    for (const { numbers } of all) for (const key of numbers) scan.codes.add(codeInKey(key));
    for (const { card } of entries) if (!scan.names.has(card.name)) scan.names.add(detached(card.name));
    const candidates = entries.filter(isCandidate).map((entry) => ({ ...entry, card: foundCard(entry) }));
    scan.candidates = scan.candidates.concat(detached(candidates));
  }
  languages.requireAllMatched("the dataset");
  return scan;
}

/** Whole names come before those that only contain the text. */
function containing(entries: readonly Candidate[], folded: string): Candidate[] {
  const having = (test: (name: string) => boolean) => entries.filter(({ spellings }) => spellings.map(fold).some(test));
  return [...having((name) => name === folded), ...having((name) => name.includes(folded))];
}

function byNumber({ reading, numbered }: Match<{ entries: Candidate[] }>, doubt: string | undefined): FindReport {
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
