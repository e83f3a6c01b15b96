import type { CardSet } from "../dataset/dataset.js";
import type { FiledCard } from "../dataset/layout.js";
import type { SetInfo, SetSummary } from "../generated/dataset.js";
import type { JsonObject } from "../util/json/value.js";
import type { DerivedLegality } from "./legality.js";

/** What a game adds to a bundle, beyond its table. */
export interface GameArtifacts<Card> {
  /** Makes its files for the `json` kind. */
  exporter?: Exporter<Card>;
  /** Adds the values that sets declare to its schemas, which are given by file name. */
  extendSchemas?(schemas: ReadonlyMap<string, JsonObject>, sets: readonly SetInfo[]): void;
  /** A kind of artifact of its own, which holds one set in the form that the game installs. */
  archive?: {
    kind: string;
    nameOf(key: string): string;
    pack(key: string, info: SetInfo, cards: readonly FiledCard<Card>[]): Artifact;
  };
  conversion?: Conversion;
}

/** A kind of artifact of its own: one zip with the game's cards in the files of another dataset. */
export interface Conversion<Converted = unknown> {
  kind: string;
  zip: string;
  /** Gives plain data, or undefined for a set that has no place in that dataset. */
  convertSet(set: CardSet, summary: SetSummary): Converted | undefined;
  filesOf(sets: Converted[], legality: DerivedLegality | undefined): Artifact[];
}

export interface Artifact {
  name: string;
  content: string | Uint8Array;
  /** How many things it lists, or null if it is not a list. */
  records: number | null;
}

export interface Exporter<Card, Listed = unknown> {
  exportSet(key: string, summary: SetSummary, cards: readonly ExportedCard<Card>[]): SetExports<Listed>;
  index(listed: Listed[]): Artifact;
}

export type ExportedCard<Card> = FiledCard<Card> & {
  /** Whether a community source gave it. */
  isFromCommunity: boolean;
};

export interface SetExports<Listed> {
  /** The exports that are files of their own. */
  artifacts: Artifact[];
  /** One export for each language, with all of the set's cards in it, for that language's zip. */
  zipped: (Artifact & { lang: string })[];
  /** What the index needs to know of the files, as plain data. */
  listed: Listed[];
}
