import { printingKey, type CardFile, type CardSet, type Dataset, type SetFolder } from "../dataset/dataset.js";
import { setInfoPath } from "../dataset/layout.js";
import type { StoredFile } from "../dataset/stored-file.js";
import type { Acceptance, SetInfo } from "../dataset/types.generated.js";
import type { Game } from "../games/game.js";
import { START, type Place, type Problem } from "../util/problem.js";
import type { FileRule, Rule } from "../games/rule.js";
import { groupBy } from "../util/collections.js";
import { causeOf } from "../util/errors.js";
import { cached } from "../util/memo.js";
import { collectFindings, type RuleProblem, type FindingCollector, type Reporter } from "./collector.js";
import { resolveConflict } from "./merge-conflicts.js";
import { isRepairable } from "./repair.js";
import { commonRules } from "./rules/index.js";

/** All that is kept of a set once it is checked. It is plain data, so any thread can work it out. */
export interface SetCheckResult {
  key: string;
  game: Game["id"];
  info: SetInfo;
  /** How many card files it has. */
  files: number;
  entries: RuleProblem[];
  accepted: { acceptance: Acceptance; place: Place; isUsed: boolean }[];
  /** For the rules that span the dataset, by rule id. */
  notes: Map<string, unknown>;
}

/** If only some of the sets are checked, the games' rules that span the dataset would mislead, and are left out. */
export function rulesOf(game: Game, isPartial: boolean): Rule[] {
  return [...commonRules, ...game.rules.filter(({ scope }) => !isPartial || scope !== "dataset")];
}

export function checkSet(set: CardSet, dataset: Dataset, isPartial = false): SetCheckResult {
  const { key, game, info, infoFile } = set;
  const collector = collectFindings();
  const { evidence } = collector;
  collector.addSet(key, info);
  for (const file of [infoFile, ...set.upstream.values()]) recordBookkeeping(collector, file, dataset);
  for (const file of set.cards)
    if (file.problems.length > 0) recordReadProblems(collector, file, isRepairable(file, set));

  const rules = rulesOf(game, isPartial);
  const cards = set.cards.filter(({ value }) => value !== undefined);
  const fileRules = rules.filter((rule) => rule.scope === "file");
  for (const file of cards) runFileRules(collector, fileRules, file, set);
  // A set shows which of two files is wrong more surely than a sibling does, so its rules go before a printing's.
  for (const rule of rules.filter((candidate) => candidate.scope === "set")) {
    runRule(collector, rule, setInfoPath(key), () => rule.check(set, evidence));
  }
  const printings = [...groupBy(cards, (file) => printingKey(set, file)).values()];
  for (const rule of rules.filter((candidate) => candidate.scope === "printing")) {
    for (const files of printings) runRule(collector, rule, files[0].path, () => rule.check(files, set, evidence));
  }
  const notes = new Map<string, unknown>();
  for (const rule of rules.filter((candidate) => candidate.scope === "dataset")) {
    runRule(collector, rule, setInfoPath(key), () => {
      notes.set(rule.id, rule.notesOn(set, evidence, dataset));
      return [];
    });
  }

  const accepted = (info.accepted ?? []).flatMap((acceptance, index) =>
    infoFile ? { acceptance, place: infoFile.at(["accepted", index]), isUsed: collector.isUsed(acceptance) } : [],
  );
  return { key, game: game.id, info, files: set.cards.length, entries: collector.recorded(), accepted, notes };
}

const reporterOf = cached(({ id, severity, supersedes }: Rule): Reporter => ({ id, severity, supersedes }));

function runFileRules(collector: FindingCollector, rules: readonly FileRule[], file: CardFile, set: SetFolder): void {
  for (const rule of rules) {
    try {
      const problems = rule.check(file.value, file, set);
      if (problems.length === 0) continue;
      const offered = isRepairable(file, set) ? problems : problems.map((it) => ({ ...it, repair: undefined }));
      collector.record(reporterOf(rule), offered);
    } catch (error) {
      recordCrash(collector, rule, file.path, error);
    }
  }
}

/** For a rule that compares files. If it crashes, that is a finding on `file`, and the run goes on. */
export function runRule(collector: FindingCollector, rule: Rule, file: string, check: () => Problem[]): void {
  try {
    const problems = check();
    if (problems.length > 0) collector.record(reporterOf(rule), problems, { compares: true });
  } catch (error) {
    recordCrash(collector, rule, file, error);
  }
}

function recordCrash(collector: FindingCollector, { id }: Rule, file: string, error: unknown): void {
  const message = `The rule could not finish: ${causeOf(error)}`;
  const hint = "This is a fault in Cardstock. Please report it, with this file.";
  collector.record({ id, severity: "error" }, [{ file, ...START, message, hint }]);
}

export function recordBookkeeping(
  collector: FindingCollector,
  file: StoredFile<unknown> | undefined,
  dataset: Dataset,
): void {
  if (!file) return;
  const resolution = resolveConflict(dataset, file);
  const problems = resolution?.obstacle
    ? file.problems.map((problem) => ({ ...problem, hint: resolution.obstacle }))
    : file.problems;
  recordReadProblems(collector, { ...file, problems }, isRepairable(file) || resolution?.text !== undefined);
}

function recordReadProblems(
  collector: FindingCollector,
  { path, problems }: StoredFile<unknown>,
  isFixable: boolean,
): void {
  for (const { rule, ...problem } of problems) {
    collector.record({ id: rule, severity: "error" }, [{ ...problem, file: path, repair: isFixable ? [] : undefined }]);
  }
}
