import { groupBy } from "../dataset/collections.js";
import { printingKey, readableCards, type CardSet, type Dataset, type SetFolder } from "../dataset/dataset.js";
import { causeOf } from "../dataset/errors.js";
import { START, type Problem } from "../dataset/finding.js";
import { CARDS, setInfoPath } from "../dataset/layout.js";
import type { Rule } from "../dataset/rule.js";
import type { StoredFile } from "../dataset/stored-file.js";
import { formats } from "../formats/index.js";
import { openLedger, type Entry } from "./ledger.js";
import { isRepairable } from "./repair.js";
import { commonRules } from "./rules/index.js";
import { findUnusedAcceptances, unusedAcceptance } from "./rules/unused-acceptance.js";

export interface Checks {
  add(set: CardSet): void;
  /** Whether the sets so far have an error. Rules that span the dataset report only in `finish`. */
  hasErrors(): boolean;
  /** All that was found, ordered by file and place. */
  finish(): Entry[];
}

/**
 * Runs the rules on each set that it is given, so that a job can check and use a set in one reading. If those are only
 * some of the sets, the games' rules that span the dataset would mislead, and are left out.
 */
export function startChecks(dataset: Dataset, { isPartial = false } = {}): Checks {
  const ledger = openLedger();
  const { evidence } = ledger;
  const accepting: Pick<SetFolder, "key" | "format" | "infoFile">[] = [];
  const running = [...commonRules, ...(isPartial ? [] : formats.flatMap(({ rules }) => rules))]
    .filter((rule) => rule.scope === "dataset")
    .map((rule) => ({ rule, state: rule.start(dataset, evidence) }));

  function run(rule: Rule, file: string, check: () => Problem[]): void {
    try {
      const problems = check();
      if (problems.length > 0) ledger.record(rule, problems, { compares: rule.scope !== "file" });
    } catch (error) {
      const message = `The rule could not finish: ${causeOf(error)}`;
      const hint = "This is a fault in Cardstock. Please report it, with this file.";
      ledger.record({ id: rule.id, severity: "error" }, [{ file, ...START, message, hint }]);
    }
  }

  function addFlaws(stored: StoredFile<unknown> | undefined, set?: SetFolder): void {
    if (!stored) return;
    for (const { rule, ...flaw } of stored.flaws) {
      const repair = isRepairable(stored, set) ? [] : undefined;
      ledger.record({ id: rule, severity: "error" }, [{ ...flaw, file: stored.path, repair }]);
    }
  }

  function add(set: CardSet): void {
    const { key, format, info, infoFile } = set;
    ledger.addSet(key, info);
    if (info.accepted) accepting.push({ key, format, infoFile });
    for (const file of [infoFile, ...set.upstream.values()]) addFlaws(file);
    for (const file of set.cards) addFlaws(file, set);

    // A set shows which of two files is wrong more surely than a sibling does, so its rules go before a printing's.
    const rules = [...commonRules, ...format.rules];
    const cards = readableCards(set);
    const fileRules = rules.filter((rule) => rule.scope === "file");
    for (const file of cards) {
      const offered = (problems: Problem[]) =>
        problems.map((problem) => (isRepairable(file, set) ? problem : { ...problem, repair: undefined }));
      for (const rule of fileRules) run(rule, file.path, () => offered(rule.check(file.card, file, set)));
    }
    for (const rule of rules.filter((candidate) => candidate.scope === "set")) {
      run(rule, setInfoPath(key), () => rule.check(set, evidence));
    }
    const printings = [...groupBy(cards, (file) => printingKey(set, file)).values()];
    for (const rule of rules.filter((candidate) => candidate.scope === "printing")) {
      for (const files of printings) run(rule, files[0].path, () => rule.check(files, set, evidence));
    }
    for (const { rule, state } of running.filter((candidate) => rules.includes(candidate.rule))) {
      run(rule, setInfoPath(key), () => {
        state.add(set);
        return [];
      });
    }
  }

  function finish(): Entry[] {
    addFlaws(dataset.redirects);
    for (const { rule, state } of running) run(rule, CARDS, () => state.finish());
    ledger.record(unusedAcceptance, findUnusedAcceptances(accepting, ledger, isPartial));
    return ledger.entries();
  }

  return { add, hasErrors: () => ledger.hasErrors(), finish };
}
