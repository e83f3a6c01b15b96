import { isDistinct, type CardSet } from "../dataset/dataset.js";
import { addressOf, printingId, variantId, type Address } from "../dataset/layout.js";
import { keysOf, type RedirectMap } from "../dataset/redirects.js";
import { upstreamIdsOf, type Records } from "../dataset/upstream-record.js";
import { groupBy, unique } from "../util/collections.js";
import { lazy } from "../util/memo.js";
import type { Filing, Slot } from "./placement.js";

/** A file that an earlier import made. */
export interface Descendant {
  slot: Slot;
  upstream: string;
  /** Where upstream's ids put it, with the set's present key. The file may have moved from there. */
  address: Address;
}

export interface Lineage {
  all: Descendant[];
  /** The one that has a file. */
  at(slot: Slot): Descendant | undefined;
  /** Those that upstream files under the same printing. */
  siblingsOf(address: Address): Descendant[];
  /** Where a new variant goes if the rest of its printing was moved. */
  newHomeOf(address: Address): Address | undefined;
}

/** Ties a set's files to its records, as both are before the import. */
export function traceLineage(set: CardSet, filing: Filing, records: Records, redirects: RedirectMap): Lineage {
  const { format, key } = set;
  const left = [...redirects.keys()].map(addressOf).filter((address) => keysOf(set).includes(address.set));
  const ids = unique([...set.cards, ...left].map((address) => variantId({ ...address, set: key })));
  const all = ids.map(addressOf).flatMap((address): Descendant[] => {
    const slot = set.upstream.has(address.lang) ? filing.existing(address) : undefined;
    if (slot?.card === undefined || isDistinct(set, address.name)) return [];
    const candidates = upstreamIdsOf(set, slot.card, addressOf(slot.id), address.name);
    const upstream = candidates.find((id) => records.of(address.lang).cards.has(id));
    return upstream === undefined ? [] : [{ slot, upstream, address }];
  });
  const byPrinting = lazy(() => groupBy(all, ({ address }) => format.printingOf(address.name)));
  const siblingsOf = ({ name }: Address) => byPrinting().get(format.printingOf(name)) ?? [];

  function newHomeOf(address: Address): Address | undefined {
    const [home, ...others] = unique(siblingsOf(address).map(({ slot }) => printingId(addressOf(slot.id), format)));
    if (home === undefined || others.length > 0 || home === printingId(address, format)) return undefined;
    const [setKey = "", printing = ""] = home.split("/");
    return {
      set: setKey,
      lang: address.lang,
      name: printing + address.name.slice(format.printingOf(address.name).length),
    };
  }

  const bySlot = lazy(() => groupBy(all, ({ slot }) => slot));
  return { all, at: (slot) => bySlot().get(slot)?.[0], siblingsOf, newHomeOf };
}
