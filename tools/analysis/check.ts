// The two steps of a check: each set by itself, and then the rules that span the sets.

import {
  foilsIn,
  printingKey,
  otherFilesOf,
  topFilesOf,
  type CardFile,
  type CardSet,
  type Dataset,
} from "../dataset/dataset.js";
import { CARDS, setInfoPath } from "../dataset/layout.js";
import type { StoredFile } from "../dataset/stored-file.js";
import type { SetInfo } from "../generated/dataset.js";
import type { Game } from "../games/game.js";
import { gameOf, games } from "../games/index.js";
import { runDatasetRule, type FileRule, type Problem, type Rule } from "../games/rule.js";
import { pack, unpack, type Packed } from "../io/packed.js";
import { groupsBy, unique } from "../util/collections.js";
import { CardstockError, causeOf } from "../util/errors.js";
import { START } from "../util/problem.js";
import { collectFindings, type FindingCollector } from "./collector.js";
import type { RuleProblem } from "./finding.js";
import { resolveConflict } from "./merge-conflicts.js";
import { isRepairable } from "./repair.js";
import { commonRules } from "./rules/index.js";
import { findUnusedAcceptances, unusedAcceptance, type AcceptingSet } from "./rules/unused-acceptance.js";

/** All that is kept of a set once it is checked. It is plain data, so it can pass between threads. */
export interface SetCheckResult extends AcceptingSet {
  info: SetInfo;
  /** How many card files it has. */
  files: number;
  problems: RuleProblem[];
  /** For the rules that span the dataset, by rule id. They are packed, so that those of one rule at a time take memory. */
  notes: Map<string, Packed<unknown>>;
}

export interface RulesResult {
  /** Ordered by file and place. */
  problems: RuleProblem[];
  files: number;
}

export async function checkSet(set: CardSet, dataset: Dataset): Promise<SetCheckResult> {
  const { key, game, info, infoFile } = set;
  const collector = collectFindings([{ key, info, problems: [], accepted: [] }]);
  const { evidence } = collector;
  for (const file of [infoFile, ...otherFilesOf(set)]) await recordBookkeeping(collector, file, dataset);
  for (const file of set.cards) recordReadProblems(collector, file, isRepairable(file, set));

  const rules = rulesOf(gameOf(set));
  const cards = set.cards.filter(({ value }) => value !== undefined);
  const fileRules = rules.filter((rule) => rule.scope === "file");
  const finishRules = fileRules.filter((rule) => !rule.ignoresFinish);
  for (const [first, ...foils] of foilsIn(set)) {
    const isSound = checkFile(collector, fileRules, first, set);
    for (const file of foils) checkFile(collector, isSound ? finishRules : fileRules, file, set);
  }
  // A set shows which of two files is wrong more surely than a sibling does, so its rules go before a printing's.
  for (const rule of rules.filter((it) => it.scope === "set")) {
    run(collector, rule, setInfoPath(key), () => rule.check(set, evidence));
  }
  const printings = groupsBy(cards, (file) => printingKey(set, file));
  for (const rule of rules.filter((it) => it.scope === "printing")) {
    for (const files of printings) run(collector, rule, files[0].path, () => rule.check(files, set, evidence));
  }
  const notes = new Map<string, Packed<unknown>>();
  for (const rule of rules.filter((it) => it.scope === "dataset")) {
    try {
      if (rule.notesOn) notes.set(rule.id, pack(rule.notesOn(set, evidence)));
    } catch (error) {
      recordCrash(collector, rule, setInfoPath(key), error);
    }
  }

  const accepted = (info.accepted ?? []).flatMap((acceptance, index) =>
    infoFile ? { acceptance, place: infoFile.at(["accepted", index]), isUsed: collector.isUsed(acceptance) } : [],
  );
  return { key, game: game.id, info, files: set.cards.length, problems: collector.recorded(), accepted, notes };
}

export async function checkDataset(dataset: Dataset, sets: SetCheckResult[], isPartial = false): Promise<RulesResult> {
  const collector = collectFindings(sets);
  for (const file of topFilesOf(dataset)) await recordBookkeeping(collector, file, dataset);
  const rules = unique(games.flatMap((game) => rulesOf(game, isPartial)));
  for (const rule of rules.filter((it) => it.scope === "dataset")) {
    const notes = sets.flatMap((set) => [set.notes.get(rule.id)].filter((it) => it !== undefined)).map(unpack);
    try {
      collector.record(rule, await runDatasetRule(rule, notes, dataset, collector.evidence));
    } catch (error) {
      recordCrash(collector, rule, CARDS, error);
    }
  }
  collector.record(unusedAcceptance, findUnusedAcceptances(sets, collector, isPartial));
  return { problems: collector.problems(), files: sets.reduce((sum, { files }) => sum + files, 0) };
}

/** If only some of the sets are checked, the games' rules that span the dataset would mislead, and are left out. */
function rulesOf(game: Game, isPartial = false): Rule[] {
  return [...commonRules, ...game.rules.filter(({ scope }) => !isPartial || scope !== "dataset")];
}

/** Gives whether the rules found nothing, not even what is accepted. */
function checkFile(collector: FindingCollector, rules: readonly FileRule[], file: CardFile, set: CardSet): boolean {
  let isSound = true;
  for (const rule of rules) {
    try {
      const problems = rule.check(file.value, file, set);
      if (problems.length === 0) continue;
      isSound = false;
      collector.record(rule, isRepairable(file, set) ? problems : problems.map((it) => ({ ...it, repair: undefined })));
    } catch (error) {
      recordCrash(collector, rule, file.path, error);
    }
  }
  return isSound;
}

function run(collector: FindingCollector, rule: Rule, file: string, check: () => Problem[]): void {
  try {
    collector.record(rule, check());
  } catch (error) {
    recordCrash(collector, rule, file, error);
  }
}

/** A rule's crash is a finding, and the run goes on. That git could not be run is no crash of the rule's. */
function recordCrash(collector: FindingCollector, { id }: Rule, file: string, error: unknown): void {
  if (error instanceof CardstockError) throw error;
  const message = `The rule could not finish: ${causeOf(error)}`;
  const hint = "This is a fault in Cardstock. Please report it, with this file.";
  collector.record({ id, severity: "error" }, [{ file, ...START, message, hint }]);
}

async function recordBookkeeping(collector: FindingCollector, file: StoredFile<unknown> | undefined, dataset: Dataset) {
  if (!file) return;
  const { obstacle, text } = (await resolveConflict(dataset, file)) ?? {};
  const problems = obstacle ? file.problems.map((problem) => ({ ...problem, hint: obstacle })) : file.problems;
  recordReadProblems(collector, { ...file, problems }, isRepairable(file) || text !== undefined);
}

function recordReadProblems(collector: FindingCollector, file: StoredFile<unknown>, isFixable: boolean): void {
  for (const { rule, ...problem } of file.problems) {
    collector.record({ id: rule, severity: "error" }, [
      { ...problem, file: file.path, repair: isFixable ? [] : undefined },
    ]);
  }
}
