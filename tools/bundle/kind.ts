import type { CardSet, Dataset } from "../dataset/dataset.js";
import type { Artifact } from "../dataset/format.js";

/** Makes one kind of artifact. It sees each set in turn, and hands over a file as soon as that is complete. */
export type Kind = (dataset: Dataset) => {
  add(set: CardSet): Artifact[];
  finish(): Artifact[] | Promise<Artifact[]>;
};
