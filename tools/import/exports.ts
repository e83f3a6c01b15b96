import { groupBy, unique } from "../dataset/collections.js";
import type { WholeExport } from "../dataset/delivery.js";
import type { Intake } from "./intake.js";
import type { ImportReport } from "./report.js";

/** Draws what follows from having all of a set in a language: which cards are gone, and that the export is imported. */
export function closeExports(intake: Intake, exports: readonly WholeExport[], report: ImportReport): void {
  const { records, lineage, arriving, unfinished } = intake;
  for (const [lang, [{ hash, skipped }, ...others]] of groupBy(exports, (it) => it.lang)) {
    const said = records.of(lang);
    const isGone = (upstream: string) =>
      (skipped === undefined || said.dropped.includes(upstream)) &&
      said.cards.has(upstream) &&
      !arriving.has(`${lang} ${upstream}`);
    const gone = lineage.all.filter(({ address, upstream }) => address.lang === lang && isGone(upstream));
    report.dropped.push(...unique(gone.map(({ slot }) => slot.id)).sort());
    if (skipped !== undefined) {
      report.read += skipped;
      report.unchanged += skipped - unique(said.conflicts.map(({ card }) => card)).length;
    } else if (unfinished.has(lang)) said.hash = undefined;
    else if (hash !== undefined && others.length === 0) {
      said.hash = hash;
      said.dropped = gone.map(({ upstream }) => upstream);
    }
  }
}
