import { readIndexes } from "../analysis/analyse.js";
import { coverageOf, type Coverage } from "../analysis/coverage.js";
import type { RootOptions } from "../dataset/layout.js";
import { titleOfSet } from "../dataset/set-summary.js";
import { openDataset } from "../games/open-dataset.js";
import type { ProgressOptions } from "../util/progress.js";
import { selectLanguages, selectSets } from "../util/selection.js";

export interface StatsOptions extends RootOptions, ProgressOptions {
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
  for (const set of await readIndexes(openDataset(options), { onStep: options.onStep })) {
    const coverage = sets.has(...set.codes) ? coverageOf(set).filter(({ lang }) => languages.has(lang)) : [];
    const [code, name] = [set.summary?.code ?? null, titleOfSet(set.info) ?? null];
    if (coverage.length > 0) report.sets.push({ key: set.key, code, name, languages: coverage });
  }
  sets.requireAllMatched("the dataset");
  languages.requireAllMatched("these sets");
  return report;
}
