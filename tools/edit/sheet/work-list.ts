// A sheet of the cards that one rule reports.

import { commonRules } from "../../analysis/rules/index.js";
import { runRules } from "../../analysis/run-rules.js";
import type { CardSet, Dataset } from "../../dataset/dataset.js";
import type { Problem } from "../../games/rule.js";
import { gameRules } from "../../games/rules.js";
import { groupBy, unique } from "../../util/collections.js";
import { UsageError } from "../../util/errors.js";
import { nearestWord, quote } from "../../util/wording.js";
import { FINDING, SOURCE } from "./cells.js";

/** By the path of the file. */
export async function findingsOfRule(dataset: Dataset, sets: readonly CardSet[], id: string) {
  const rules = [...commonRules, ...Object.values(gameRules).flat()];
  const rule = rules.find((it) => it.id === id);
  if (!rule) {
    const meant = nearestWord(id, unique(rules.map((it) => it.id)));
    throw new UsageError(`There is no rule ${quote(id)}. ${meant ? `Did you mean ${meant}?` : "See docs/rules.md."}`);
  }
  const { problems } = await runRules(dataset, rule.scope === "dataset" ? {} : { keys: sets.map(({ key }) => key) });
  return groupBy(
    problems.filter((problem) => problem.rule.id === id),
    ({ file }) => file,
  );
}

/** What the findings say, and each source's value. Where they are about several fields, each value names its own. */
export function findingCells(findings: readonly Problem[]): [string, string][] {
  if (findings.length === 0) return [];
  const opinions = findings.flatMap((finding) => finding.opinions ?? []);
  const hasOneField = unique(opinions.map(({ field }) => field)).length === 1;
  return [
    [FINDING, findings.map(({ message }) => message).join("\n")],
    ...[...groupBy(opinions, ({ source }) => source)].map(([source, own]): [string, string] => [
      SOURCE + source,
      own.map(({ field, value }) => (hasOneField ? value : `${field}: ${value}`)).join("\n"),
    ]),
  ];
}
