import type { CardSet, Dataset } from "../dataset/dataset.js";
import type { RootOptions } from "../dataset/layout.js";
import { contentOf } from "../dataset/stored-file.js";
import { factFinder, legalityFor, notesOn, type SetNotes } from "../analysis/derived.js";
import { openDataset } from "../games/open-dataset.js";
import { resultsBySet, setTask } from "../analysis/set-results.js";
import { unpack } from "../io/packed.js";
import type { ProgressOptions } from "../util/progress.js";
import { deckIndexOf, deckNotesOn, formatsOf, type DeckNotes } from "./cards.js";
import { checkerOf, indexed, type DeckChecker, type IndexedCards } from "./check.js";
import { deckCardsIn } from "./release.js";

export interface OpenDecksOptions extends RootOptions, ProgressOptions {
  /** The folder of a downloaded release, to take the cards from instead of `cards/`. */
  bundle?: string;
}

/** Reads the cards once, for any number of lists. */
export async function openDecks(options: OpenDecksOptions = {}): Promise<DeckChecker> {
  return checkerOf(await readDeckCards(options));
}

export async function readDeckCards(options: OpenDecksOptions): Promise<IndexedCards> {
  const { bundle, onStep } = options;
  if (bundle !== undefined) return indexed(deckCardsIn(bundle));
  const dataset = openDataset(options);
  // With a broken file every card would seem to lack legality.
  if (dataset.legality) contentOf(dataset.legality);
  return joined((await resultsBySet(noteSetTask, dataset, { onStep })).map(unpack), dataset);
}

interface NotedSet {
  basis: SetNotes;
  cards: DeckNotes[];
}

export const noteSetTask = setTask({ url: import.meta.url, name: "noteSetTask", step: "sets read", resultOf: noted });

function noted(set: CardSet): NotedSet {
  return { basis: notesOn(set), cards: deckNotesOn(set) };
}

function joined(sets: readonly NotedSet[], dataset: Dataset): IndexedCards {
  const rules = dataset.legality?.value;
  const facts = factFinder(
    sets.map(({ basis }) => basis),
    dataset,
  );
  return {
    ...formatsOf(rules && legalityFor(rules, [])),
    index: deckIndexOf(
      sets.flatMap(({ cards }) => cards),
      facts,
    ),
  };
}
