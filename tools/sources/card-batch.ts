import { groupBy, unique } from "../util/collections.js";
import { listAt } from "../util/json/value.js";

export interface IncomingCard<Card = unknown> {
  card: Card;
  set: string;
  lang: string;
  /** The name for its file. */
  name: string;
  /** The name for a hand-typed card when another variant has the first. */
  otherName?: string;
  /** Unique within its set and language. A card that has one is put on record, so that later imports keep corrections. */
  upstreamId?: string;
  /** The file that it came from, as the user named it. */
  origin: string;
  /** Set if the card cannot be parsed. Its text is stored all the same, for `validate` to explain. */
  isMalformed?: true;
}

/** Some incoming cards of one set, which wait for its turn. It is plain data, so any thread can open it. */
export interface CardBatch<Card = unknown> {
  set: string;
  languages: string[];
  labels: Omit<IncomingCard, "card">[];
  /** In the order of the labels. Bytes are a JSON list. */
  cards: Card[] | Uint8Array;
}

/** For fewer cards, packing does not pay. */
const WORTH_PACKING = 20;

export function batchesOf<Card>(incomingCards: readonly IncomingCard<Card>[]): (CardBatch<Card> & { cards: Card[] })[] {
  return [...groupBy(incomingCards, ({ set }) => set)].map(([set, ofSet]) => ({
    set,
    languages: unique(ofSet.map(({ lang }) => lang)),
    labels: ofSet.map((incoming) => ({ ...incoming, card: undefined })),
    cards: ofSet.map(({ card }) => card),
  }));
}

/**
 * For cards that are JSON. As bytes they take a fraction of the memory, and threads can share them. `json` is their list
 * in UTF-8, if that is at hand.
 */
export function packed<Card>(batch: CardBatch<Card> & { cards: Card[] }, json?: Buffer): CardBatch<Card> {
  if (batch.cards.length < WORTH_PACKING) return batch;
  const bytes = json ?? Buffer.from(JSON.stringify(batch.cards));
  const cards = new Uint8Array(new SharedArrayBuffer(bytes.length));
  cards.set(bytes);
  return { ...batch, cards };
}

export function openBatch({ labels, cards }: CardBatch): IncomingCard[] {
  const list = cards instanceof Uint8Array ? listAt(JSON.parse(Buffer.from(cards.buffer).toString())) : cards;
  return labels.map((label, index) => ({ ...label, card: list[index] }));
}
