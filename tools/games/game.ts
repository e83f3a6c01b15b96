import type { Address, FiledCard } from "../dataset/layout.js";
import type { SetInfo, SetSummary } from "../dataset/types.generated.js";
import type { ReadContext, SourceContent, SourceFile } from "../sources/source.js";
import type { ValueChange } from "../util/json/differences.js";
import { differingFields, type Fields } from "../util/json/fields.js";
import type { Parsed } from "../util/json/parse.js";
import type { FieldPath, JsonObject } from "../util/json/value.js";
import type { Editing } from "./editing.js";
import type { Faces } from "./face.js";
import type { FieldValue } from "../util/problem.js";
import type { Detail, Profile } from "./profile.js";
import type { Rule } from "./rule.js";
import type { Table } from "./table.js";

/**
 * All that the jobs need to know about one game. To them a card is opaque: they only hand a format the cards that it
 * made itself. Every method takes cards that break the schema too, since those are imported and compared as well.
 */
export interface Game<Card = unknown> {
  id: SetInfo["format"];
  /** The extension of its card files, with the dot. */
  extension: string;
  parse(text: string): Parsed<Card>;
  /** The text of the card's file. */
  print(card: Card): string;
  fieldAt(card: Card, path: FieldPath): unknown;
  /** A copy of the card with some edits. Every path is one of the card as it is given. */
  withFields(card: Card, edits: readonly FieldValue[]): Card;
  /** Its own rules, in the order to run them within each scope. */
  rules: readonly Rule<Card>[];
  editing: Editing<Card>;
  /** One for each language that the card is in. */
  profiles(card: Card): Profile[];
  /** All that is printed on the card, in one of those languages. */
  details(card: Card, lang: string): Detail[];
  faces: Faces<Card>;

  /** Whether a card states its file's name, and other files refer to it by that. It is then filed under no other. */
  hasFixedNames: boolean;
  /** The part of a file's name that all the variants of a printing share. */
  printingOf(name: string): string;
  fields(card: Card): Fields;
  /** What was edited between two versions of a card. Layout plays no part. */
  compare(before: Card, after: Card): Difference[];
  /** What a person calls the card. */
  titleOf(card: Card): string | undefined;
  /** The card's id upstream, unique within its language. A card typed by hand has none. */
  upstreamId(card: Card): string | undefined;
  /** The file name that an upstream id gives its card, in a set that has had these keys. */
  nameInUpstreamId?(id: string, keys: readonly string[]): string | undefined;
  identify(card: Card, set: string): Identity;
  /** Whether the card's content agrees with the path. Where it does not, one of the format's rules says so. */
  fitsPath(card: Card, address: Address): boolean;
  /** Decides between copies that are alike in `fitsPath`. Higher is better. */
  placeScore?(card: Card, address: Address, info: SetInfo): number;
  /**
   * One card with all that both hold, if `other` is the same card as `base`, perhaps typed by hand. Otherwise the
   * fields that tell them apart.
   */
  merge(base: Card, other: Card): Merged<Card>;
  /** Text that is equal for cards of one language that play the same. A card without it is no other's reprint. */
  gameplayKey(card: Card): string | undefined;

  /** The extensions of the files that it imports from a folder, in lower case. */
  sourceExtensions: readonly string[];
  /** Reads and checks every source in full. It throws rather than return a part. */
  readSources(files: readonly SourceFile[], reading: ReadContext): SourceContent<Card> | Promise<SourceContent<Card>>;
  /** What the cards arriving in a set say about it. */
  describeSet?(cards: readonly Card[]): Partial<SetInfo>;

  /** The deck-list code printed on the set's cards, if they agree on one. */
  printedCode?(set: string, cards: readonly Card[]): string | undefined;
  /** Makes the format's files for a bundle's `json` kind. */
  exporter?: Exporter<Card>;
  /** Adds the values that sets declare to the format's schemas, which are given by file name. */
  extendSchemas?(schemas: ReadonlyMap<string, JsonObject>, sets: readonly SetInfo[]): void;
  /** A kind of artifact of its own, which holds one set in the form that the game installs. */
  archive?: {
    kind: string;
    nameOf(key: string): string;
    pack(key: string, info: SetInfo, cards: readonly FiledCard<Card>[]): Artifact;
  };
  table: Table<Card>;
  /** The card as a bundle publishes it, as a JSON value. */
  record(card: Card): unknown;
  /** A page of the manual, in Markdown, that derives from the format's schemas. */
  reference?(): string;
}

/** The dotted paths at which cards of one format do not all hold the same value. */
export function differencesBetween(game: Game, first: unknown, ...others: unknown[]): string[] {
  return differingFields(game.fields(first), ...others.map((card) => game.fields(card)));
}

/** Whether a card came from upstream, rather than being typed by hand. */
export function isImported(game: Game, card: unknown): boolean {
  return game.upstreamId(card) !== undefined;
}

export interface Difference extends ValueChange {
  /** The dotted path, less any language. */
  field: string;
  /** The part of the card that holds the field, where the path does not say, such as `the attack "Nibble"`. */
  within?: string;
  /** The language of the text, in a card that holds several. */
  lang?: string;
  /** Whether it is an id or a link, rather than something on the card. */
  isReference: boolean;
}

export interface Identity {
  lang: string;
  /** Equal for cards of one set and language that look like the same variant. */
  variant: string;
  /** Equal for cards that look like the same variant, wherever they are filed. */
  printed: string;
}

export type Merged<Card> = { card: Card; differences?: never } | { card?: never; differences: string[] };

export interface Artifact {
  name: string;
  content: string | Uint8Array;
  /** How many things it lists, or null if it is not a list. */
  records: number | null;
}

export interface Exporter<Card, Listed = unknown> {
  /** `listed` is what the index needs to know of the files, as plain data. */
  exportSet(
    key: string,
    summary: SetSummary,
    cards: readonly FiledCard<Card>[],
  ): { artifacts: Artifact[]; listed: Listed[] };
  index(listed: Listed[]): Artifact;
}
