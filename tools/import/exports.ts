import { variantId } from "../dataset/layout.js";
import { recordedAddress } from "../dataset/upstream-record.js";
import type { WholeExport } from "../sources/source.js";
import { groupBy, unique } from "../util/collections.js";
import type { Intake } from "./merge-card.js";
import type { ImportReport } from "./report.js";

/** Draws what follows from having all of a set in a language: which cards are gone, and that the export is imported. */
export function closeExports(intake: Intake, exports: readonly WholeExport[], report: ImportReport): void {
  const { records, lineage, arriving, unfinished } = intake;
  for (const [lang, [{ hash, skipped }, ...others]] of groupBy(exports, (it) => it.lang)) {
    const said = records.of(lang);
    const absent = [...said.cards.keys()].filter((upstream) => !arriving.has(`${lang} ${upstream}`));
    const dropped = new Set(skipped === undefined ? absent : said.dropped);
    const gone = new Set(absent.filter((upstream) => dropped.has(upstream)));
    const kept = lineage.all.filter(({ address, upstream }) => address.lang === lang && gone.has(upstream));
    report.dropped = report.dropped.concat(unique(kept.map(({ slot }) => slot.id)).sort());
    if (skipped !== undefined) {
      // The export was not fetched, so only the record can tell which of its cards have no file.
      const deleted = withoutFile(
        intake,
        lang,
        absent.filter((upstream) => !gone.has(upstream)),
      );
      report.deleted = report.deleted.concat(deleted);
      report.read += skipped;
      report.unchanged += skipped - deleted.length - unique(said.conflicts.map(({ card }) => card)).length;
    } else if (hash !== undefined) {
      said.hash = hash;
      said.matchesHash = !unfinished.has(lang) && others.length === 0;
      said.dropped = absent;
    } else if (unfinished.has(lang)) said.matchesHash = false;
  }
}

function withoutFile({ set, filing }: Intake, lang: string, upstreamIds: readonly string[]): string[] {
  const addresses = upstreamIds.flatMap((upstream) => recordedAddress(set, lang, upstream) ?? []);
  return addresses
    .filter((address) => !filing.existing(address))
    .map(variantId)
    .sort();
}
