import type { IncompleteCard } from "./community/index.js";

/** The part of an import's report that is about reading its sources. */
export interface ReadReport {
  /** What the community sources have, but not well enough to be written. */
  incomplete: IncompleteCard[];
  /** The addresses that were fetched. */
  downloaded: string[];
  /** The source files that hold no cards. */
  leftOut: string[];
  notes: string[];
  /** The addresses that could not be fetched or read. The other sources were imported. */
  failed: { source: string; reason: string }[];
}
