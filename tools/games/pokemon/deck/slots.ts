import type { DeckCard } from "../../../generated/dataset.js";

/** How a game's lists are written, and what a deck may hold. All of it runs in a browser too. */
export interface DeckRules {
  /** The kinds of card in the order of a list, each with its heading. */
  sections: { cardType: string; heading: string }[];
  /** For a heading or a footer. A footer starts no section. */
  headingIn(line: string): { cardType: string | undefined } | undefined;
  /** The English name of the card that any deck may have any number of, if a name in any language means one. */
  basicEnergyIn(name: string): string | undefined;
  /** The signs that folding drops from a name, although they make it another card's. */
  signsIn(name: string): string;
  /** For two names that are equal once folded: whether their signs allow the first to mean the second. */
  mayStandFor(typed: string, printed: string): boolean;
  /** All but legality. `rules` is a format's id. */
  problemsOf(slots: readonly DeckSlot[], rules: string): RuleProblem[];
  /** What a feature is called in a sentence, such as "an ACE SPEC". */
  featureNames: Record<string, string>;
  /** The end of a sentence that says why a season does not allow a card, if it is for the card's mark. */
  markAgainst(card: DeckCard, lowestMark: string): string | undefined;
  write(slots: readonly DeckSlot[], dialect: Dialect): string;
}

export const DIALECTS = ["live", "limitless"] as const;
export type Dialect = (typeof DIALECTS)[number];

/** A line of a list, with the card that it means. */
export interface DeckSlot<Card extends DeckCard = DeckCard> {
  line: number;
  count: number;
  /** All of the line after the count, and the name in that. Both are as they were written. */
  text: string;
  name: string;
  label: string | undefined;
  /** That of the heading above it. */
  cardType: string | undefined;
  card: Card | undefined;
  /** The cards that play the same as that one or, if there is none, those that the line could mean. */
  choices: readonly Card[];
}

/** A line's card or, if it is unresolved, every card that it could mean. */
export function cardsMeant({ card, choices }: DeckSlot): readonly DeckCard[] {
  return card ? [card] : choices;
}

/** How many cards some lines have together. */
export function sumOf(lines: readonly { count: number }[]): number {
  return lines.reduce((sum, { count }) => sum + count, 0);
}

/** `isIllegal` says that the card may not be in the deck at all, so that its legality need not be reported too. */
export type RuleProblem = DeckProblem & { isIllegal?: boolean };

export interface DeckProblem {
  /**
   * - Reading the list: `not-a-list`, `no-count`, `unknown-card`, `ambiguous-card` and `name-mismatch`.
   * - Building the deck: `deck-size`, `basic-pokemon`, `copies`, `ace-spec`, `radiant`, `pokemon-star`, `prism-star`,
   *   `own-limit` (the one in a card's English text) and `exclusive-names`.
   * - Gym Leader Challenge: `glc-singleton`, `glc-type`, `glc-rule-box` and `glc-ace-spec`.
   * - Legality: `not-legal`, `banned`, and `no-legality` if there is no data for the format or the day.
   */
  rule: string;
  line?: number;
  message: string;
}
