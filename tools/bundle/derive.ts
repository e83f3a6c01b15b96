import type { Reprints, SetSummary } from "../dataset/types.generated.js";
import { collectReprints } from "../dedupe/reprints.js";
import { lazy } from "../util/memo.js";
import type { SetBuild } from "./build-set.js";

/** What a bundle says about the dataset as a whole. */
export interface Catalogue {
  /** The sets so far, by key. */
  sets: ReadonlyMap<string, SetSummary>;
  /** To be called after the last set. */
  reprints: () => Reprints;
}

export function collectCatalogue(): Catalogue & { add(built: SetBuild): void } {
  const sets = new Map<string, SetSummary>();
  const reprints = collectReprints();
  return {
    sets,
    reprints: lazy(() => reprints.groups()),
    add({ checked, summary, plays }) {
      if (summary) sets.set(checked.key, summary);
      if (plays) reprints.add(plays);
    },
  };
}
