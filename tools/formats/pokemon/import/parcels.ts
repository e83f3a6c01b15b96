import { groupBy, unique } from "../../../dataset/collections.js";
import type { Arrival, Parcel } from "../../../dataset/delivery.js";
import { isObject, listAt } from "../../../dataset/json/value.js";
import type { RawCard } from "../card.js";

/** A source's cards by set. As bytes they take a fraction of the memory, and none of the garbage collector's time. */
export function parcelsOf(arrivals: readonly Arrival<RawCard>[]): Parcel<RawCard>[] {
  return [...groupBy(arrivals, ({ set }) => set)].map(([set, ofSet]) => {
    const labels = ofSet.map(({ lang, name, otherName, origin }) => ({ lang, name, otherName, origin }));
    return parcelOf(set, labels, Buffer.from(JSON.stringify(ofSet.map(({ card }) => card))));
  });
}

function parcelOf(set: string, labels: Omit<Arrival, "card" | "set">[], packed: Buffer): Parcel<RawCard> {
  return {
    set,
    languages: unique(labels.map(({ lang }) => lang)),
    open() {
      const cards = listAt(JSON.parse(packed.toString()));
      return labels.flatMap(({ lang, name, otherName, origin }, index) => {
        const card = cards[index];
        return isObject(card) ? { card, set, lang, name, otherName, origin } : [];
      });
    },
  };
}
