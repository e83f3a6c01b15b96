import { analyse } from "../analysis/analyse.js";
import { checkDataset, checkSet, type SetFindings } from "../analysis/check.js";
import { resolveConflict } from "../analysis/merge-conflicts.js";
import { concerns, pathFilter } from "../analysis/paths.js";
import { repairBookkeeping, repairCard, type FixChange } from "../analysis/repair.js";
import { unusedAcceptance } from "../analysis/rules/unused-acceptance.js";
import { checkTask, findingsIn } from "../analysis/run-rules.js";
import { reportOf, type ValidationReport } from "../analysis/validate.js";
import { changeCards, type Save, type WriteOptions } from "../dataset/change-cards.js";
import {
  isInfoUnknown,
  otherFilesOf,
  topFilesOf,
  type CardFile,
  type Dataset,
  type SetFolder,
} from "../dataset/dataset.js";
import { addressOfPath, cardPath, REDIRECTS_FILE } from "../dataset/layout.js";
import { readDataset } from "../dataset/read-dataset.js";
import { doubtIn, type StoredFile } from "../dataset/stored-file.js";
import { findUnfinishedMove } from "../dataset/unfinished-move.js";
import { games } from "../games/index.js";
import { openDataset } from "../games/open-dataset.js";
import { yieldToSignals } from "../io/clean-up.js";
import { withTexts } from "../io/file-tree.js";
import { compareText } from "../util/collections.js";
import { START, type Explanation, type Place } from "../util/problem.js";
import type { ProgressOptions } from "../util/progress.js";
import { listOf } from "../util/wording.js";

export type { FixChange };

export interface FixOptions extends WriteOptions, ProgressOptions {
  /** Change only these files, and those in these folders. */
  paths?: readonly string[];
}

export interface FixReport {
  /** The files that change, in order. */
  fixed: { file: string; changes: FixChange[] }[];
  /** The files that were left alone because their content is in doubt, each with the cause. */
  skipped: (Place & Explanation)[];
  /** What `validate` has to report once the files are fixed. */
  summary: ValidationReport["summary"];
}

/** Formats files, and repairs what has exactly one right answer. */
export function fix(options: FixOptions = {}): Promise<FixReport> {
  return changeCards("fix", { ...options, tidy: true }, (save) => fixAll(options, save));
}

interface Fixing {
  /** Of each set as it was at the start, unless it has something to repair or to report. */
  settled: Map<string, SetFindings>;
  isWanted: (path: string) => boolean;
  /** The dataset with all the repairs so far, even in a dry run. */
  open: () => Dataset;
  write: (path: string, text: string, changes: FixChange[]) => void;
}

async function fixAll(options: FixOptions, save: Save): Promise<FixReport> {
  const dataset = openDataset(options);
  const { root, files } = dataset;
  const isWanted = pathFilter(options.paths ?? [], root);
  const sets = findingsIn(await analyse(checkTask, dataset, { onStep: options.onStep }));
  const isSettled = ({ problems }: SetFindings) =>
    !problems.some(({ repair, rule }) => repair ?? rule.severity === "error");
  const unsaved = new Map<string, string>();
  const fixed = new Map<string, FixChange[]>();
  const fixing: Fixing = {
    settled: new Map(sets.filter(isSettled).map((set) => [set.key, set])),
    isWanted,
    open: () => readDataset(root, withTexts(files, unsaved), games),
    write(path, text, changes) {
      if (changes.length === 0) return;
      fixed.set(path, [...(fixed.get(path) ?? []), ...changes]);
      fixing.settled.delete(addressOfPath(path).set);
      if (options.dryRun) unsaved.set(path, text);
      else save([[path, text]]);
    },
  };

  await mergeConflicts(fixing);
  let round = await fixFiles(fixing);
  // A value that an acceptance vouched for can be repaired once that is gone.
  while (round.hasRemovedAcceptances) round = await fixFiles(fixing);
  const byFile = [...fixed].map(([file, changes]) => ({ file, changes })).sort((a, b) => compareText(a.file, b.file));
  return { fixed: byFile, skipped: round.skipped, summary: round.summary };
}

async function mergeConflicts({ settled, isWanted, open, write }: Fixing): Promise<void> {
  const dataset = open();
  async function merge(file: StoredFile<unknown> | undefined): Promise<void> {
    const text = file && isWanted(file.path) ? (await resolveConflict(dataset, file))?.text : undefined;
    const message = "A git merge conflict was left in the file. It now has the entries of both sides.";
    if (file && text !== undefined) write(file.path, text, [{ rule: "syntax", message, fields: [] }]);
  }
  for (const file of topFilesOf(dataset)) await merge(file);
  for (const key of dataset.keys.filter((it) => !settled.has(it))) {
    await merge(dataset.readInfo(key));
    for (const record of otherFilesOf(dataset.readSetFolder(key))) await merge(record);
  }
}

async function fixFiles({ settled, open, write, ...fixing }: Fixing) {
  const dataset = open();
  const skipped: FixReport["skipped"] = [];
  // Until a move is finished, its acceptances would seem unused, and the values that they vouch for would be repaired.
  const move = findUnfinishedMove(dataset, { inBothPlaces: true });
  const isWanted = (path: string) => fixing.isWanted(path) && !move?.sets.includes(addressOfPath(path).set);
  if (move) {
    const message = `${move.message} Until then, the files of ${listOf(move.sets)} are left alone.`;
    skipped.push({ file: REDIRECTS_FILE, ...START, message });
  }

  function skipIfInDoubt(file: StoredFile<unknown>, ...more: (string | undefined)[]): void {
    const doubt = doubtIn(file);
    if (!doubt) return;
    const message = [doubt.message, ...more].filter(Boolean).join(" ");
    skipped.push({ file: file.path, line: doubt.line, column: doubt.column, message });
  }

  function fixCard(original: CardFile, set: SetFolder): CardFile {
    if (!isWanted(original.path)) return original;
    const { file, changes } = repairCard(original, set);
    skipIfInDoubt(original);
    write(file.path, file.text, changes);
    return file;
  }

  // Only the rules can tell which acceptances the repaired cards still need.
  const checked: SetFindings[] = [];
  const bookkeeping: StoredFile<unknown>[] = [];
  let files = 0;
  for (const key of dataset.keys) {
    const known = settled.get(key);
    const { addresses, ...folder } = dataset.listSetFiles(key);
    const fixedCards = () => addresses.map((address) => fixCard(dataset.readCard(address, folder.game), folder));
    checked.push(known ?? (await checkSet({ ...folder, cards: fixedCards() }, dataset)));
    if (!known) await yieldToSignals();
    const wanted = addresses.filter((it) => fixing.isWanted(cardPath(it, folder.game.files.extension))).length;
    files += wanted;
    const { infoFile } = folder;
    bookkeeping.push(
      ...(infoFile && !isInfoUnknown(folder) ? [infoFile] : []),
      ...(known ? [] : otherFilesOf(folder)).filter(({ problems }) => problems.length > 0),
    );
    if (infoFile && (wanted > 0 || isWanted(infoFile.path))) {
      const consequence = "The set's cards are left alone until this is settled, as it may accept some.";
      skipIfInDoubt(infoFile, (await resolveConflict(dataset, infoFile))?.obstacle, consequence);
    }
  }
  const problems = (await checkDataset(dataset, checked)).problems.filter(concerns(fixing.isWanted));

  let hasRemovedAcceptances = false;
  for (const file of [...bookkeeping, ...topFilesOf(dataset)]) {
    if (!isWanted(file.path)) continue;
    const unused = problems.filter((it) => it.file === file.path && it.rule.id === unusedAcceptance.id && it.repair);
    const { text, changes } = repairBookkeeping(file, unused);
    skipIfInDoubt(file, (await resolveConflict(dataset, file))?.obstacle);
    write(file.path, text, changes);
    hasRemovedAcceptances ||= unused.length > 0 && changes.length > 0;
  }

  const remaining = problems.filter(({ file, repair }) => !repair || !isWanted(file));
  return { skipped, summary: reportOf(remaining, files).summary, hasRemovedAcceptances };
}
