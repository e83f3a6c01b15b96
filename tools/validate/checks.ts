import type { Dataset } from "../dataset/dataset.js";
import { CARDS, setInfoPath } from "../dataset/layout.js";
import { formatById, formats } from "../games/index.js";
import { unique } from "../util/collections.js";
import { openLedger, type Entry } from "./collector.js";
import { findUnusedAcceptances, unusedAcceptance, type AcceptingSet } from "./rules/unused-acceptance.js";
import { recordBookkeepingFlaws, rulesOf, runRule, type Verdict } from "./run-rules.js";

export interface Checks {
  /** What `checkSet` found in a set, perhaps on another thread. */
  add(verdict: Verdict): void;
  /** Runs the rules that span the dataset, and gives all that was found, ordered by file and place. */
  finish(): Entry[];
}

/** Takes the sets one by one and in order, so that a job can check and use a set in one reading. */
export function startChecks(dataset: Dataset, { isPartial = false } = {}): Checks {
  const ledger = openLedger();
  const accepting: AcceptingSet[] = [];
  const running = unique(formats.flatMap((format) => rulesOf(format, isPartial)))
    .filter((rule) => rule.scope === "dataset")
    .map((rule) => ({ rule, state: rule.start(dataset, ledger.evidence) }));

  function add({ key, format, info, entries, accepted, notes }: Verdict): void {
    const used = accepted.filter(({ isUsed }) => isUsed).map(({ acceptance }) => acceptance);
    ledger.addSet(key, info, entries, used);
    accepting.push({ key, format: formatById(format), accepted });
    for (const { rule, state } of running.filter((it) => notes.has(it.rule.id))) {
      runRule(ledger, rule, setInfoPath(key), () => {
        state.add(notes.get(rule.id));
        return [];
      });
    }
  }

  return {
    add,
    finish() {
      recordBookkeepingFlaws(ledger, dataset.redirects, dataset);
      for (const { rule, state } of running) runRule(ledger, rule, CARDS, () => state.finish());
      ledger.record(unusedAcceptance, findUnusedAcceptances(accepting, ledger, isPartial));
      return ledger.entries();
    },
  };
}
