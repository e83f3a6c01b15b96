import { printingKey, type CardFile, type CardSet, type Dataset, type SetFolder } from "../dataset/dataset.js";
import { setInfoPath } from "../dataset/layout.js";
import type { StoredFile } from "../dataset/stored-file.js";
import type { Acceptance, SetInfo } from "../dataset/types.generated.js";
import type { Format } from "../games/game.js";
import { START, type Place, type Problem } from "../games/problem.js";
import type { FileRule, Rule } from "../games/rule.js";
import { groupBy } from "../util/collections.js";
import { causeOf } from "../util/errors.js";
import { cached } from "../util/memo.js";
import { openLedger, type Entry, type Ledger, type Reporter } from "./collector.js";
import { resolveConflict } from "./merge-conflicts.js";
import { isRepairable } from "./repair.js";
import { commonRules } from "./rules/index.js";

/** All that is kept of a set once it is checked. It is plain data, so any thread can work it out. */
export interface Verdict {
  key: string;
  format: Format["id"];
  info: SetInfo;
  /** How many card files it has. */
  files: number;
  entries: Entry[];
  accepted: { acceptance: Acceptance; place: Place; isUsed: boolean }[];
  /** For the rules that span the dataset, by rule id. */
  notes: Map<string, unknown>;
}

/** If only some of the sets are checked, the games' rules that span the dataset would mislead, and are left out. */
export function rulesOf(format: Format, isPartial: boolean): Rule[] {
  return [...commonRules, ...format.rules.filter(({ scope }) => !isPartial || scope !== "dataset")];
}

export function checkSet(set: CardSet, dataset: Dataset, isPartial = false): Verdict {
  const { key, format, info, infoFile } = set;
  const ledger = openLedger();
  const { evidence } = ledger;
  ledger.addSet(key, info);
  for (const file of [infoFile, ...set.upstream.values()]) recordBookkeepingFlaws(ledger, file, dataset);
  for (const file of set.cards) if (file.flaws.length > 0) recordFlaws(ledger, file, isRepairable(file, set));

  const rules = rulesOf(format, isPartial);
  const cards = set.cards.filter(({ value }) => value !== undefined);
  const fileRules = rules.filter((rule) => rule.scope === "file");
  for (const file of cards) runFileRules(ledger, fileRules, file, set);
  // A set shows which of two files is wrong more surely than a sibling does, so its rules go before a printing's.
  for (const rule of rules.filter((candidate) => candidate.scope === "set")) {
    runRule(ledger, rule, setInfoPath(key), () => rule.check(set, evidence));
  }
  const printings = [...groupBy(cards, (file) => printingKey(set, file)).values()];
  for (const rule of rules.filter((candidate) => candidate.scope === "printing")) {
    for (const files of printings) runRule(ledger, rule, files[0].path, () => rule.check(files, set, evidence));
  }
  const notes = new Map<string, unknown>();
  for (const rule of rules.filter((candidate) => candidate.scope === "dataset")) {
    runRule(ledger, rule, setInfoPath(key), () => {
      notes.set(rule.id, rule.notesOn(set, evidence, dataset));
      return [];
    });
  }

  const accepted = (info.accepted ?? []).flatMap((acceptance, index) =>
    infoFile ? { acceptance, place: infoFile.at(["accepted", index]), isUsed: ledger.isUsed(acceptance) } : [],
  );
  return { key, format: format.id, info, files: set.cards.length, entries: ledger.recorded(), accepted, notes };
}

const reporterOf = cached(({ id, severity, supersedes }: Rule): Reporter => ({ id, severity, supersedes }));

function runFileRules(ledger: Ledger, rules: readonly FileRule[], file: CardFile, set: SetFolder): void {
  for (const rule of rules) {
    try {
      const problems = rule.check(file.value, file, set);
      if (problems.length === 0) continue;
      const offered = isRepairable(file, set) ? problems : problems.map((it) => ({ ...it, repair: undefined }));
      ledger.record(reporterOf(rule), offered);
    } catch (error) {
      recordCrash(ledger, rule, file.path, error);
    }
  }
}

/** For a rule that compares files. If it crashes, that is a finding on `file`, and the run goes on. */
export function runRule(ledger: Ledger, rule: Rule, file: string, check: () => Problem[]): void {
  try {
    const problems = check();
    if (problems.length > 0) ledger.record(reporterOf(rule), problems, { compares: true });
  } catch (error) {
    recordCrash(ledger, rule, file, error);
  }
}

function recordCrash(ledger: Ledger, { id }: Rule, file: string, error: unknown): void {
  const message = `The rule could not finish: ${causeOf(error)}`;
  const hint = "This is a fault in Cardstock. Please report it, with this file.";
  ledger.record({ id, severity: "error" }, [{ file, ...START, message, hint }]);
}

export function recordBookkeepingFlaws(ledger: Ledger, file: StoredFile<unknown> | undefined, dataset: Dataset): void {
  if (!file) return;
  const resolution = resolveConflict(dataset, file);
  const flaws = resolution?.obstacle ? file.flaws.map((flaw) => ({ ...flaw, hint: resolution.obstacle })) : file.flaws;
  recordFlaws(ledger, { ...file, flaws }, isRepairable(file) || resolution?.text !== undefined);
}

function recordFlaws(ledger: Ledger, { path, flaws }: StoredFile<unknown>, isFixable: boolean): void {
  for (const { rule, ...flaw } of flaws) {
    ledger.record({ id: rule, severity: "error" }, [{ ...flaw, file: path, repair: isFixable ? [] : undefined }]);
  }
}
