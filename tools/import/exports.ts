import { groupBy, unique } from "../dataset/collections.js";
import type { WholeExport } from "../dataset/delivery.js";
import { WHOLE_CARD } from "../dataset/upstream-conflicts.js";
import type { Slot } from "./filing.js";
import type { Intake } from "./intake.js";
import type { ImportReport } from "./report.js";

interface Arrived {
  /** The files that some card arrived for. */
  reached: ReadonlySet<Slot>;
  /** The languages in which a card was refused. */
  refusedIn: ReadonlySet<string>;
}

/** Draws what follows from having all of a set in a language: which cards are gone, and that the export is imported. */
export function closeExports(
  { records, lineage }: Intake,
  exports: readonly WholeExport[],
  arrived: Arrived,
  report: ImportReport,
): void {
  for (const [lang, [{ hash, skipped }, ...others]] of groupBy(exports, (it) => it.lang)) {
    const said = records.of(lang);
    if (skipped !== undefined) {
      report.read += skipped;
      report.unchanged += skipped - unique(said.conflicts.map(({ card }) => card)).length;
      continue;
    }
    const gone = lineage.all.filter(({ address, slot }) => address.lang === lang && !arrived.reached.has(slot));
    report.dropped.push(...unique(gone.map(({ slot }) => slot.id)).sort());
    // A card that was not taken has no digests on record, so only the export can offer it again.
    if (arrived.refusedIn.has(lang) || said.conflicts.some(({ field }) => field === WHOLE_CARD)) said.hash = undefined;
    else if (hash !== undefined && others.length === 0) said.hash = hash;
  }
}
