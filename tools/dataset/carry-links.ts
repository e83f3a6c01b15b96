// links.json and the record name cards by their files, so their entries follow a card that is renamed or merged.

import type { Change } from "../io/write.js";
import { unique } from "../util/collections.js";
import type { Dataset, SetListing } from "./dataset.js";
import { variantId, type Address } from "./layout.js";
import { linkChanges, linkEntries } from "./links.js";
import { cardKey, finishedRecord, recordChanges } from "./record.js";

export interface Renaming {
  from: Address;
  to: Address;
}

/**
 * The changes to both, for cards that are still in their old places. The sets that gain entries come first, so that an
 * entry is in some file at every step, and a second run finishes the job.
 */
export function carryLinks(dataset: Dataset, renamings: readonly Renaming[]): Change[] {
  const keys = unique([...renamings.map(({ to }) => to.set), ...renamings.map(({ from }) => from.set)]);
  const sets = keys.map((key) => dataset.listSetFiles(key));
  const [before, after] = [new Map(sets.map(stateOf)), new Map(sets.map(stateOf))];
  const leaving = new Set(renamings.map(({ from }) => variantId(from)));
  const staying = sets.flatMap(({ addresses }) => addresses).filter((address) => !leaving.has(variantId(address)));

  for (const section of ["printings", "variants"] as const) {
    const printingOf = ({ set, name }: Address) => sets[keys.indexOf(set)]?.game.identity.printingOf(name) ?? name;
    const keyOf = (address: Address) => `${section} ${section === "variants" ? address.name : printingOf(address)}`;
    const placeOf = (address: Address) => `${address.set}/${keyOf(address)}`;
    const [held, reached] = [new Set(staying.map(placeOf)), new Set(renamings.map(({ to }) => placeOf(to)))];

    for (const { from, to } of renamings.filter((it) => placeOf(it.from) !== placeOf(it.to))) {
      const stays = held.has(placeOf(from)) || reached.has(placeOf(from));
      const carry = <Value>(part: (state: State | undefined) => Map<string, Value> | undefined) => {
        const value = part(before.get(from.set))?.get(keyOf(from));
        // One variant that leaves its printing is another card. And a card that is there already keeps its own links.
        const isTaken = held.has(placeOf(to)) && part(before.get(to.set))?.has(keyOf(to));
        if (value && !(stays && section === "printings") && !isTaken) part(after.get(to.set))?.set(keyOf(to), value);
        if (!stays) part(after.get(from.set))?.delete(keyOf(from));
      };
      carry((state) => state?.links);
      carry((state) => state?.last);
    }
  }
  // A card that is merged into an imported one leaves its entry behind, and so stays gone.
  for (const { from, to } of renamings) {
    const [entry, target] = [before.get(from.set)?.last.get(cardKey(from)), after.get(to.set)?.last];
    if (!entry || target?.get(cardKey(to))?.base !== undefined) continue;
    const home = entry.base && (entry.home ?? variantId(from));
    after.get(from.set)?.last.delete(cardKey(from));
    target?.set(cardKey(to), { ...entry, home: home === variantId(to) ? undefined : home });
  }
  return sets.flatMap((set): Change[] => {
    const { links = new Map<string, never>(), last = new Map<string, never>() } = after.get(set.key) ?? {};
    return [...linkChanges(set, links), ...recordChanges(set, last)];
  });
}

type State = ReturnType<typeof stateOf>[1];

function stateOf(set: SetListing) {
  return [set.key, { links: linkEntries(set), last: finishedRecord(set) }] as const;
}
