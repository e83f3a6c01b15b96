import { groupBy, unique } from "./collections.js";
import type { Arrival } from "./delivery.js";
import { listAt } from "./json/value.js";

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

/** Cards that are JSON take a fraction of the memory as bytes, which threads can also share. */
export function parcelsOf<Card>(arrivals: readonly Arrival<Card>[], { isJson = false } = {}): Parcel<Card>[] {
  return [...groupBy(arrivals, ({ set }) => set)].map(([set, ofSet]) => {
    const cards = ofSet.map(({ card }) => card);
    return {
      set,
      languages: unique(ofSet.map(({ lang }) => lang)),
      labels: ofSet.map((arrival) => ({ ...arrival, card: undefined })),
      cards: isJson && cards.length >= WORTH_PACKING ? pack(cards) : cards,
    };
  });
}

export function openParcel({ labels, cards }: Parcel): Arrival[] {
  const list = cards instanceof Uint8Array ? listAt(JSON.parse(Buffer.from(cards.buffer).toString())) : cards;
  return labels.map((label, index) => ({ ...label, card: list[index] }));
}

function pack(cards: unknown): Uint8Array {
  const text = JSON.stringify(cards);
  const bytes = Buffer.from(new SharedArrayBuffer(Buffer.byteLength(text)));
  bytes.write(text);
  return bytes;
}
