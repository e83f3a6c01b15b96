// The one step between reading the sets and writing: it works out what no card can say by itself. The tables,
// changes.json and the site all take such facts from here.

import type { Reprints } from "../dataset/types.generated.js";
import { reprintsOf, type SetGameplay } from "../dedupe/reprints.js";
import type { DerivedColumns } from "../games/table.js";

/** Plain data, since the writers may be on other threads. */
export interface DerivedFacts {
  reprints: Reprints;
  /** What each row of a printing gains, by the printing's id. */
  columns: Map<unknown, DerivedColumns>;
}

export function deriveFacts(sets: readonly { gameplay?: SetGameplay }[]): DerivedFacts {
  const reprints = reprintsOf(sets.flatMap(({ gameplay }) => gameplay ?? []));
  const columns = Object.entries(reprints).flatMap(([group, ids]) =>
    ids.map((id) => [id, { reprint_group_id: group }] as const),
  );
  return { reprints, columns: new Map(columns) };
}
