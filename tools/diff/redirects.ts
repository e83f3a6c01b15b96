import type { Dataset } from "../dataset/dataset.js";
import { addressOf } from "../dataset/layout.js";
import { knownRedirects, type RedirectMap } from "../dataset/redirects.js";
import { compareText, unique } from "../util/collections.js";

export interface RedirectChange {
  from: string;
  before: string | null;
  after: string | null;
  /** Whether the id led somewhere before, and is now neither a redirect nor a card. */
  isLost: boolean;
}

/** The ids in the sets that have changed files. */
type Ids = Record<"old" | "present", ReadonlyMap<string, unknown>>;

/** Where the cards that are gone lead now, and what else happened to the redirects. */
export function compareRedirects(
  base: Dataset,
  head: Dataset,
  { old, present }: Ids,
): { targets: RedirectMap; changes: RedirectChange[] } {
  const [before, after] = [knownRedirects(base), knownRedirects(head)];
  const hasCard = (id: string) => present.has(id) || head.hasCard(addressOf(id));
  const targets = new Map([...after].filter(([from, to]) => old.has(from) && !present.has(from) && hasCard(to)));
  const changes = unique([...before.keys(), ...after.keys()])
    .filter((from) => before.get(from) !== after.get(from) && !old.has(from))
    .sort(compareText)
    .map((from) => ({
      from,
      before: before.get(from) ?? null,
      after: after.get(from) ?? null,
      isLost: !after.has(from) && !present.has(from),
    }));
  return { targets, changes };
}
