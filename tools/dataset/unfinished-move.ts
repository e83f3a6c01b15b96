import { unique } from "../util/collections.js";
import { count, listOf } from "../util/wording.js";
import type { Dataset } from "./dataset.js";
import { addressOf } from "./layout.js";
import { knownRedirects, liveIds } from "./redirects.js";

export interface UnfinishedMove {
  /** The keys of the sets at both ends. Their bookkeeping may be in another place than the cards that it is about. */
  sets: string[];
  /** Names the cards that are left, and says what to do. */
  message: string;
}

/**
 * A move writes its redirects first, so it is unfinished while one leads from a card to where there is none yet. Its last
 * card can be in both places, but so can a card with a stale redirect. `inBothPlaces` counts those too.
 */
export function findUnfinishedMove(dataset: Dataset, { inBothPlaces = false } = {}): UnfinishedMove | undefined {
  const redirects = [...knownRedirects(dataset)];
  const live = liveIds(dataset, redirects.flat());
  const left = redirects.filter(([from, to]) => live.has(from) && (inBothPlaces || !live.has(to)));
  if (left.length === 0) return undefined;
  const moves = left.map(([from, to]) => `${from} to ${to}`);
  return {
    sets: unique(left.flat().map((id) => addressOf(id).set)),
    message: `A move was cut short with ${count(left.length, "card")} left: ${listOf(moves, "and", 3)}. Run that move again, or undo it with git restore and remove its new files. If there was no move, remove those redirects.`,
  };
}
