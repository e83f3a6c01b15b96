// What `find` and `show` need to know of a set, which the cache keeps for them.

import type { CardSet, Dataset } from "../dataset/dataset.js";
import { addressOf } from "../dataset/layout.js";
import { notesOn, type SetNotes } from "../analysis/derived.js";
import { resultsBySet, setTask } from "../analysis/set-results.js";
import { compress, decompress, pack, unpack, type Compressed, type Packed } from "../io/packed.js";
import { groupBy, unique } from "../util/collections.js";
import { fold } from "../util/fold.js";
import type { OnStep } from "../util/progress.js";
import { looseLinksIn } from "./linked-cards.js";
import { codeInKey } from "./read-line.js";
import { indexSet, type FoundCard, type SearchEntry } from "./search-entries.js";

export interface Candidate extends SearchEntry {
  card: FoundCard;
}

/** What an entry can be found by. The names are folded. */
export interface Terms {
  names: string[];
  numbers: string[];
}

/** The large parts are packed, since one look-up needs few of them. */
export interface SetLookup {
  key: string;
  languages: string[];
  codes: string[];
  /** Each with the terms of all its entries. */
  printings: (Terms & { id: string; entries: Compressed<PlacedEntry[]> })[];
  /** The printed names, each with its language. */
  names: Packed<[lang: string, name: string][]>;
  links: Packed<Set<string>>;
  basis: Packed<SetNotes>;
}

type PlacedEntry = [place: number, entry: Candidate];

export const lookUpSetTask = setTask({
  url: import.meta.url,
  name: "lookUpSetTask",
  step: "sets read",
  resultOf: lookupOf,
});

export async function readLookups(dataset: Dataset, onStep?: OnStep): Promise<SetLookup[]> {
  return (await resultsBySet(lookUpSetTask, dataset, { onStep })).map(unpack);
}

function lookupOf(set: CardSet): SetLookup {
  const { entriesOf, foundCard } = indexSet(set);
  const entries = set.cards.flatMap(entriesOf).map((entry) => ({ ...entry, card: foundCard(entry) }));
  const printings = [...groupBy(entries.entries(), ([, { card }]) => card.printing)].map(([id, placed]) => ({
    id,
    ...termsOf(placed.map(([, entry]) => entry)),
    entries: compress(placed),
  }));
  const names = new Map(
    entries.map(({ card: { lang, name } }) => [`${lang} ${name}`, [lang, name] satisfies [string, string]]),
  );
  return {
    key: set.key,
    languages: unique(entries.map(({ card }) => card.lang)),
    codes: unique(printings.flatMap(({ numbers }) => numbers.map(codeInKey))),
    printings,
    names: pack([...names.values()]),
    links: pack(looseLinksIn(set)),
    basis: pack(notesOn(set)),
  };
}

export function termsOf(entries: readonly SearchEntry[]): Terms {
  return {
    names: unique(unique(entries.flatMap(({ spellings }) => spellings)).map(fold)),
    numbers: unique(entries.flatMap(({ numbers }) => numbers)),
  };
}

/** The entries of the printings that pass a test, in the order of their files. */
export function entriesAmong(
  sets: readonly SetLookup[],
  isWanted: (printing: SetLookup["printings"][number]) => boolean,
): Candidate[] {
  return sets.flatMap(({ printings }) =>
    printings
      .filter(isWanted)
      .flatMap(({ entries }) => decompress(entries))
      .sort(([a], [b]) => a - b)
      .map(([, entry]) => entry),
  );
}

export function entriesOfFiles(sets: readonly SetLookup[], files: readonly { id: string }[]): Candidate[] {
  const ids = new Set(files.map(({ id }) => id));
  const keys = new Set(files.map(({ id }) => addressOf(id).set));
  const own = sets.filter(({ key }) => keys.has(key));
  return entriesAmong(own, () => true).filter(({ card }) => ids.has(card.id));
}
