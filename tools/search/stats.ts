import type { RootOptions } from "../dataset/layout.js";
import { codesOf, summarize, titleOfSet } from "../dataset/set-summary.js";
import { openDataset } from "../games/open-dataset.js";
import { selectLanguages, selectSets } from "../util/selection.js";
import { coverageOf, type Coverage } from "../analysis/coverage.js";

export interface StatsOptions extends RootOptions {
  /** Only the sets whose keys or codes match one of these globs. */
  sets?: readonly string[];
  /** Only these languages. */
  lang?: readonly string[];
}

export interface StatsReport {
  sets: { key: string; code: string | null; name: string | null; languages: Coverage[] }[];
}

export async function stats(options: StatsOptions = {}): Promise<StatsReport> {
  const [sets, languages] = [selectSets(options.sets), selectLanguages(options.lang)];
  const report: StatsReport = { sets: [] };
  for await (const set of openDataset(options).sets()) {
    const summary = summarize(set);
    if (!sets.has(...codesOf(set, summary))) continue;
    const coverage = coverageOf(set).filter(({ lang }) => languages.has(lang));
    if (coverage.length > 0)
      report.sets.push({ key: set.key, code: summary.code, name: titleOfSet(set.info) ?? null, languages: coverage });
  }
  sets.requireAllMatched("the dataset");
  languages.requireAllMatched("these sets");
  return report;
}
