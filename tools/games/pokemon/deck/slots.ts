import type { DeckCard } from "../../../generated/dataset.js";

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
