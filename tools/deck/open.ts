import type { CardSet, Dataset } from "../dataset/dataset.js";
import type { RootOptions } from "../dataset/layout.js";
import { hasManyCards, locationOf, type DatasetLocation } from "../dataset/location.js";
import { contentOf } from "../dataset/stored-file.js";
import type { DeckCards } from "../dataset/types.generated.js";
import { deriveFacts, notesOn, type SetNotes } from "../derive/facts.js";
import { datasetAt, openDataset } from "../games/open-dataset.js";
import { inThreads, threadsFor, type Task } from "../io/threads.js";
import { collectSteps, type ProgressOptions } from "../util/progress.js";
import { deckCardsOf, deckNotesOn, type DeckNotes } from "./cards.js";
import { deckChecker, type DeckChecker } from "./check.js";
import { datasetOfExports, deckCardsIn } from "./release.js";

export interface OpenDecksOptions extends RootOptions, ProgressOptions {
  /** The folder of a downloaded release, to take the cards from instead of `cards/`. */
  bundle?: string;
}

/** Reads the cards once, for any number of lists. */
export async function openDecks(options: OpenDecksOptions = {}): Promise<DeckChecker> {
  return deckChecker(await readDeckCards(options));
}

export async function readDeckCards(options: OpenDecksOptions): Promise<DeckCards> {
  const { bundle } = options;
  if (bundle !== undefined) return deckCardsIn(bundle) ?? cardsOfEarlierRelease(bundle);
  const dataset = openDataset(options);
  // With a broken file every card would seem to lack legality.
  if (dataset.legality) contentOf(dataset.legality);
  const threads = threadsFor(() => hasManyCards(dataset));
  const reading = inThreads(noteSetTask, locationOf(dataset), dataset.keys, threads);
  return joined(await collectSteps(reading, dataset.keys.length, "sets read", options.onStep), dataset);
}

interface NotedSet {
  basis: SetNotes;
  cards: DeckNotes[];
}

export const noteSetTask: Task<DatasetLocation, string, NotedSet> = {
  url: import.meta.url,
  name: "noteSetTask",
  async start(location) {
    const dataset = await datasetAt(location);
    return async (key) => noted(await dataset.loadSetCards(key));
  },
};

function noted(set: CardSet): NotedSet {
  return { basis: notesOn(set), cards: deckNotesOn(set) };
}

function cardsOfEarlierRelease(folder: string): DeckCards {
  const dataset = datasetOfExports(folder);
  return joined(
    dataset.keys.map((key) => noted(dataset.readSetCards(key))),
    dataset,
  );
}

function joined(sets: readonly NotedSet[], dataset: Dataset): DeckCards {
  const bases = sets.map(({ basis }) => basis);
  return deckCardsOf(
    sets.flatMap(({ cards }) => cards),
    deriveFacts(bases, dataset),
  );
}
