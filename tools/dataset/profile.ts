/** What a card says of itself in one language: enough to look it up and to count it. */
export interface Profile {
  lang: string;
  /** Empty if it has none in this language. */
  name: string;
  /** Other ways in which people and deck lists write the name. */
  otherNames: string[];
  /** The set's code and the card's number as they are printed, and the number of cards that the set claims. */
  code?: string;
  number?: string;
  total?: number;
  /** What tells the variant from the plain card, in words. */
  finish?: string;
  /** Equal for the cards of a set that tend to come in the same variants. */
  peers?: string;
  /** The fields that such a card has in print, and this file lacks. */
  lacks: string[];
}

/** One thing that is printed on a card, in words. */
export interface Detail {
  /** Its dotted path, as `edit` takes it. */
  field: string;
  text: string;
}
