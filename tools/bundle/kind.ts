import type { CardSet, Dataset } from "../dataset/dataset.js";
import type { Redirects, SetInfo, SetSummary } from "../generated/dataset.js";
import type { Artifact } from "../games/artifacts.js";
import type { DerivedFacts } from "../analysis/derived.js";
import type { PackedRows } from "./tables/rows.js";

/** An artifact that may be too large to hold, and so writes itself. */
export interface LargeArtifact extends Omit<Artifact, "content"> {
  writeTo(path: string): void | Promise<void>;
}

export type Output = Artifact | LargeArtifact;

/** What is known once every set has been read. */
export interface BundleData {
  sets: ReadonlyMap<string, SetSummary>;
  infos: SetInfo[];
  redirects: Redirects;
  /** Empty unless a kind needs them. */
  derived: DerivedFacts;
  rows: PackedRows[];
}

/** One kind of artifact. Either step may run on any thread, so all that passes between them is plain data. */
export interface Kind<Notes = unknown> {
  /** What is costly to gather. Rows include the derived facts. */
  needs?: "derived" | "rows";
  /** Roughly how long `ofAll` takes, against the other kinds. The longest start first, so that the threads end together. */
  effort?: number;
  /** The files of one set that has no errors. */
  ofSet?(set: CardSet, summary: SetSummary, dataset: Dataset): { outputs: Output[]; notes?: Notes };
  /** The files that span the sets. */
  ofAll?(data: BundleData, notes: Notes[]): Output[] | Promise<Output[]>;
}
