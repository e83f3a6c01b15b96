import type { DerivedFacts } from "../analysis/derived.js";
import type { SetIndex } from "../analysis/set-index.js";
import type { CardSet } from "../dataset/dataset.js";
import type { Artifact } from "../games/artifact.js";
import type { Redirects, SetSummary } from "../generated/dataset.js";
import type { SetRows } from "./tables/rows.js";

/** An artifact that is too large to hold, and that its kind has written to the bundle's folder itself. */
export type WrittenArtifact = Omit<Artifact, "content">;

export type Output = Artifact | WrittenArtifact;

/** What is known of the whole dataset before any of it is written. */
export interface BundleData {
  indexes: SetIndex[];
  sets: ReadonlyMap<string, SetSummary>;
  redirects: Redirects;
  derived: DerivedFacts;
}

/** A set that has no errors. */
export interface BundledSet {
  set: CardSet;
  /** Worked out at their first use, for all the kinds that need them. */
  rows: () => SetRows;
}

/** One kind of artifact. */
export interface Kind<Part = unknown> {
  /** Runs on any thread. It gives the set's own files, and as plain data its part of those that span the sets. */
  ofSet?(set: BundledSet): Awaitable<{ outputs?: Artifact[]; part?: Part }>;
  /** The files that need no set's cards. */
  ofAll?(data: BundleData): Awaitable<Artifact[]>;
  /** Starts the files that span the sets. */
  open?(data: BundleData, folder: string): Awaitable<Joiner<Part>>;
}

type Awaitable<T> = T | Promise<T>;

export interface Joiner<Part> {
  /** It gets the parts in the order of the sets. */
  add(part: Part): void;
  finish(): Awaitable<Output[]>;
  /** Lets go of open files, however the job ends. */
  close?(): void;
}

/** For files that are made once all their parts are there. */
export function gathering<Part>(filesOf: (parts: Part[]) => Awaitable<Output[]>): Joiner<Part> {
  const parts: Part[] = [];
  return { add: (part) => parts.push(part), finish: () => filesOf(parts) };
}
