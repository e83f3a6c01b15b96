import { groupBy, unique } from "../util/collections.js";
import { listAt } from "../util/json/value.js";
import type { Arrival } from "./source.js";

/** Some arriving cards of one set, which wait for its turn. It is plain data, so any thread can open it. */
export interface Parcel<Card = unknown> {
  set: string;
  languages: string[];
  labels: Omit<Arrival, "card">[];
  /** In the order of the labels. Bytes are a JSON list. */
  cards: Card[] | Uint8Array;
}

/** For fewer cards, packing does not pay. */
const WORTH_PACKING = 20;

export function parcelsOf<Card>(arrivals: readonly Arrival<Card>[]): (Parcel<Card> & { cards: Card[] })[] {
  return [...groupBy(arrivals, ({ set }) => set)].map(([set, ofSet]) => ({
    set,
    languages: unique(ofSet.map(({ lang }) => lang)),
    labels: ofSet.map((arrival) => ({ ...arrival, card: undefined })),
    cards: ofSet.map(({ card }) => card),
  }));
}

/**
 * For cards that are JSON. As bytes they take a fraction of the memory, and threads can share them. `json` is their list
 * in UTF-8, if that is at hand.
 */
export function packed<Card>(parcel: Parcel<Card> & { cards: Card[] }, json?: Buffer): Parcel<Card> {
  if (parcel.cards.length < WORTH_PACKING) return parcel;
  const bytes = json ?? Buffer.from(JSON.stringify(parcel.cards));
  const cards = new Uint8Array(new SharedArrayBuffer(bytes.length));
  cards.set(bytes);
  return { ...parcel, cards };
}

export function openParcel({ labels, cards }: Parcel): Arrival[] {
  const list = cards instanceof Uint8Array ? listAt(JSON.parse(Buffer.from(cards.buffer).toString())) : cards;
  return labels.map((label, index) => ({ ...label, card: list[index] }));
}
