import { lazy } from "../dataset/collections.js";
import type { CardSet } from "../dataset/dataset.js";
import { summarize } from "../dataset/set-summary.js";
import type { Reprints, SetSummary } from "../dataset/types.generated.js";
import { collectReprints } from "../dedupe/reprints.js";

/** What a bundle says about the dataset as a whole. */
export interface Catalogue {
  /** The sets so far, by key. */
  sets: ReadonlyMap<string, SetSummary>;
  /** To be called after the last set. */
  reprints: () => Reprints;
}

export function collectCatalogue(): Catalogue & { add(set: CardSet): void } {
  const sets = new Map<string, SetSummary>();
  const reprints = collectReprints();
  return {
    sets,
    reprints: lazy(() => reprints.groups()),
    add(set) {
      if (set.cards.length > 0 || set.infoFile) sets.set(set.key, summarize(set));
      reprints.add(set);
    },
  };
}
