import type { CardLinks } from "../dataset/links.js";
import type { SetInfo } from "../generated/dataset.js";

/** What `find`, `show` and `stats` read from a card. */
export interface Lookup<Card> {
  /** One for each language that the card is in. */
  profiles(card: Card, info: SetInfo): Profile[];
  /** What else lists call a printing, by its set's present and former keys, its number and its name in the set. */
  references?(keys: readonly string[], number: string, printing: string): Reference[];
  /** All that is printed on the card, in one of those languages. */
  details(card: Card, lang: string): Detail[];
  /** What collectors call the variants of one printing in one language. No two names are the same. */
  variantNames?(variants: readonly Variant<Card>[]): string[];
}

/** A set's code, and a card's number under that code. */
export interface Reference {
  code: string;
  number: string;
}

export interface Variant<Card> {
  /** Of its file. */
  name: string;
  card: Card;
  links: CardLinks;
}

/** What a card says of itself in one language: enough to look it up and to count it. */
export interface Profile {
  lang: string;
  /** Empty if it has none in this language. */
  name: string;
  /** Other ways in which people and deck lists write the name. */
  otherNames: string[];
  /** The set's code and the card's number as they are printed, and what follows that: mostly the size of the set. */
  code?: string;
  number?: string;
  total?: string;
  /** What tells the variant from the plain card, in words. */
  finish?: string;
  /** Equal for the cards of a set that tend to come in the same variants. */
  peers?: string;
  /** The ending of a variant that, in a set which has it at all, every card with this value has, whatever its peers. */
  setWideVariant?: string;
  /** The fields that such a card has in print, and this file lacks. */
  lacks: string[];
}

/** One thing that is printed on a card, in words. */
export interface Detail {
  /** Its dotted path, as `edit` takes it. */
  field: string;
  text: string;
}
