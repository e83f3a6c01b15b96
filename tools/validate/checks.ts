import { compareText } from "../dataset/collections.js";
import { readableCards, type CardSet, type Dataset } from "../dataset/dataset.js";
import { causeOf } from "../dataset/errors.js";
import { START, type Finding, type Problem } from "../dataset/finding.js";
import { CARDS, setInfoPath } from "../dataset/layout.js";
import type { RuleInfo } from "../dataset/rule.js";
import type { StoredFile } from "../dataset/stored-file.js";
import { datasetRules, setRules } from "./rules/index.js";

export interface Checks {
  add(set: CardSet): void;
  /** Whether the sets so far have an error. Rules that span the dataset report only in `finish`. */
  hasErrors(): boolean;
  /** Every finding, ordered by file and place. */
  finish(): Finding[];
}

/** Runs the rules on each set that it is given, so that a job can check and use a set in one reading. */
export function startChecks(dataset: Dataset): Checks {
  const findings: Finding[] = [];
  const superseded = new Set<string>();
  const running = datasetRules.map((rule) => ({ rule, state: rule.start(dataset) }));

  function run(rule: RuleInfo, file: string, check: () => Problem[]): void {
    try {
      for (const problem of check()) {
        findings.push(findingOf(rule, problem));
        for (const other of rule.supersedes ?? []) superseded.add(`${other} ${problem.file}`);
      }
    } catch (error) {
      const message = `The rule could not finish: ${causeOf(error)}`;
      const hint = "This is a fault in Cardstock. Please report it, with this file.";
      findings.push(findingOf({ id: rule.id, severity: "error" }, { file, ...START, message, hint }));
    }
  }

  function addFlaws(stored: StoredFile<unknown> | undefined): void {
    if (!stored) return;
    for (const flaw of stored.flaws) {
      findings.push(findingOf({ id: flaw.rule, severity: "error" }, { ...flaw, file: stored.path }));
    }
  }

  function add(set: CardSet): void {
    for (const file of [set.infoFile, ...set.upstream.values(), ...set.cards]) addFlaws(file);
    for (const file of readableCards(set)) {
      for (const rule of set.format.rules) run(rule, file.path, () => rule.check(file.card, file, set));
    }
    for (const rule of setRules) run(rule, setInfoPath(set.key), () => rule.check(set));
    for (const { rule, state } of running) {
      run(rule, setInfoPath(set.key), () => {
        state.add(set);
        return [];
      });
    }
  }

  function finish(): Finding[] {
    addFlaws(dataset.redirects);
    for (const { rule, state } of running) run(rule, CARDS, () => state.finish());
    return findings
      .filter(({ rule, file }) => !superseded.has(`${rule} ${file}`))
      .sort((a, b) => compareText(a.file, b.file) || a.line - b.line || a.column - b.column);
  }

  return { add, hasErrors: () => findings.some(({ severity }) => severity === "error"), finish };
}

function findingOf({ id, severity }: Pick<RuleInfo, "id" | "severity">, problem: Problem): Finding {
  const { file, line, column, message, hint, related } = problem;
  return {
    rule: id,
    severity,
    file,
    line,
    column,
    message,
    ...(hint ? { hint } : {}),
    ...(related ? { related } : {}),
  };
}
