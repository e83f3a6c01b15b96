import type { CardLinks } from "../dataset/links.js";

/** How a game's cards look in a sheet. A column is a field as `edit` names it, and a cell is a value as `edit` takes it. */
export interface Columns<Card> {
  /** The column that people know a card by. */
  title: string;
  /** For a game whose files hold every language: the languages that a text can be in, and the fields that are texts. */
  translations?: { languages(): string[]; fields: string[] };
  /** The field that a header names, in any letter case, unless cards have no such field. */
  fieldNamed(header: string): string | undefined;
  /** The columns that make up a field on some cards, with texts in some languages. Without a field, all that is printed. */
  columnsOf(field: string | undefined, cards: readonly Card[], languages: readonly string[]): string[];
  /** Empty if the card lacks the field. */
  cellOf(card: Card, column: string): string;
  /** For a column within one of several entries, such as attacks: what tells each from the others, and which it is in. */
  entriesAround(card: Card, column: string): { list: string; labels: string[]; at: number } | undefined;
  /** A card typed from nothing, with the fields that its others leave no doubt of. */
  complete?(card: Card): Card;
  /** Where a picture of the printed card is. */
  scanOf?(card: Card, links: CardLinks): string | undefined;
}
