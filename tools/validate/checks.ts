import type { Dataset } from "../dataset/dataset.js";
import { CARDS, setInfoPath } from "../dataset/layout.js";
import { gameById, games } from "../games/index.js";
import { unique } from "../util/collections.js";
import { collectFindings, type RuleProblem } from "./collector.js";
import { findUnusedAcceptances, unusedAcceptance, type AcceptingSet } from "./rules/unused-acceptance.js";
import { recordBookkeeping, rulesOf, runRule, type SetCheckResult } from "./run-rules.js";

export interface Checks {
  /** What `checkSet` found in a set, perhaps on another thread. */
  add(checked: SetCheckResult): void;
  /** Runs the rules that span the dataset, and gives all that was found, ordered by file and place. */
  finish(): RuleProblem[];
}

/** Takes the sets one by one and in order, so that a job can check and use a set in one reading. */
export function startChecks(dataset: Dataset, { isPartial = false } = {}): Checks {
  const collector = collectFindings();
  const accepting: AcceptingSet[] = [];
  const running = unique(games.flatMap((game) => rulesOf(game, isPartial)))
    .filter((rule) => rule.scope === "dataset")
    .map((rule) => ({ rule, state: rule.start(dataset, collector.evidence) }));

  function add({ key, game, info, entries, accepted, notes }: SetCheckResult): void {
    const used = accepted.filter(({ isUsed }) => isUsed).map(({ acceptance }) => acceptance);
    collector.addSet(key, info, entries, used);
    accepting.push({ key, game: gameById(game), accepted });
    for (const { rule, state } of running.filter((it) => notes.has(it.rule.id))) {
      runRule(collector, rule, setInfoPath(key), () => {
        state.add(notes.get(rule.id));
        return [];
      });
    }
  }

  return {
    add,
    finish() {
      recordBookkeeping(collector, dataset.redirects, dataset);
      for (const { rule, state } of running) runRule(collector, rule, CARDS, () => state.finish());
      collector.record(unusedAcceptance, findUnusedAcceptances(accepting, collector, isPartial));
      return collector.entries();
    },
  };
}
