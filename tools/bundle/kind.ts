import type { CardSet } from "../dataset/dataset.js";
import type { Artifact } from "../dataset/format.js";
import type { Gatherer } from "./gatherer.js";

/** An artifact that may be too large to hold, and so writes itself. */
export interface LargeArtifact extends Omit<Artifact, "content"> {
  writeTo(path: string): void | Promise<void>;
}

export type Output = Artifact | LargeArtifact;

/**
 * Makes one kind of artifact. It sees each set in turn, and hands over a file as soon as that is complete. What it needs
 * of the gatherer it asks for at once, before the first set.
 */
export type Kind = (gatherer: Gatherer) => {
  add?(set: CardSet): Output[];
  finish?(): Output[] | Promise<Output[]>;
};
