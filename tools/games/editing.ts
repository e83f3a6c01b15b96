import type { Address, FiledCard } from "../dataset/layout.js";
import type { SetInfo } from "../generated/dataset.js";
import type { Fields } from "../util/json/fields.js";
import type { FieldPath, FieldValue } from "../util/json/value.js";
import type { Columns } from "./columns.js";

/** Which files of a printing share a field's value: none, the foils of one language, or all of them. */
export type Reach = "file" | "language" | "printing";

/** Whether a field is shared from a file in one language with another file of the card. */
export function reaches(reach: Reach, from: string, to: string): boolean {
  return reach === "printing" || (reach === "language" && from === to);
}

/** What the jobs that change cards need to know about a game. */
export interface Editing<Card> {
  columns: Columns<Card>;
  /** The language folders that a set can have. */
  languages(): readonly string[];
  /** The name for a card's file that a person means by a text, unless no file can have it. */
  fileName(typed: string): string | undefined;
  reachOf(path: FieldPath): Reach;
  /** Where another variant of the card has the same field, unless that is in doubt. */
  counterpart(path: FieldPath, card: Card, sibling: Card): FieldPath | undefined;
  /** Whether two versions of a card have the same entries in the same places of a list. Values may be digests. */
  linesUp(list: string, before: Fields, after: Fields): boolean;
  /** The edit that a person means by `field=text`. It throws a `UsageError` if there can be none. */
  parseEdit(card: Card, path: FieldPath, text: string): FieldValue;
  /** The values on these cards that the schema lacks, and that an import can declare. A person can declare more. */
  newValues?(cards: readonly Card[], isByHand?: boolean): NonNullable<SetInfo["declared"]>;
  /** The rules that say whether a card fits its schema. An edit may add no finding of theirs. */
  schemaRules: readonly string[];
  /** The card with its references to a renamed one rewritten, if it has any. */
  retarget?(card: Card, from: string, to: string): Card | undefined;
  /** The kinds of card that can be started from nothing. The first is the default. */
  templates: readonly string[];
  draft(start: FiledCard<Card> | string, place: DraftPlace<Card>): Draft;
}

export interface DraftPlace<Card> {
  address: Address;
  info: SetInfo;
  /** The cards that the set has already. */
  neighbours: readonly FiledCard<Card>[];
}

export interface Draft {
  /** The new file. */
  text: string;
  /** The fields that are blank, or were copied and may not hold for the new card. */
  todo: Todo[];
}

export interface Todo {
  field: string;
  hint: string;
}
