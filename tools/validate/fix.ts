import { changeCards, type Save } from "../dataset/change-cards.js";
import { compareText } from "../dataset/collections.js";
import { isInfoUnknown, type CardFile, type Dataset, type SetFolder } from "../dataset/dataset.js";
import type { Explanation, Flaw, Place } from "../dataset/finding.js";
import type { Change } from "../dataset/journal.js";
import type { RootOptions } from "../dataset/layout.js";
import type { ProgressOptions } from "../dataset/progress.js";
import { doubtIn, type StoredFile } from "../dataset/stored-file.js";
import { openDataset } from "../dataset/working-tree.js";
import { formats } from "../formats/index.js";
import { checkSet } from "./check-set.js";
import { startChecks } from "./checks.js";
import { concerns, pathFilter } from "./paths.js";
import { repairBookkeeping, repairCard, type FixChange } from "./repair.js";
import { unusedAcceptance } from "./rules/unused-acceptance.js";
import { reportOf, type ValidationReport } from "./validate.js";

export type { FixChange };

export interface FixOptions extends RootOptions, ProgressOptions {
  /** Change only these files, and those in these folders. */
  paths?: readonly string[];
  /** Report what would change, and write nothing. */
  dryRun?: boolean;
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
  return changeCards("fix", { ...options, tidy: true }, (save) => fixFiles(options, save));
}

async function fixFiles(options: FixOptions, save: Save): Promise<FixReport> {
  const dataset = openDataset(options, formats);
  const isWanted = pathFilter(options.paths ?? [], dataset.root);
  const report: Omit<FixReport, "summary"> = { fixed: [], skipped: [] };

  function skip({ path }: StoredFile<unknown>, { line, column, message }: Flaw, consequence = ""): void {
    report.skipped.push({ file: path, line, column, message: `${message}${consequence}` });
  }

  function settle(file: StoredFile<unknown>, text: string, changes: FixChange[]): Change[] {
    const doubt = doubtIn(file);
    if (doubt) skip(file, doubt);
    if (changes.length === 0) return [];
    report.fixed.push({ file: file.path, changes });
    return [[file.path, text]];
  }

  function fixCard(original: CardFile, set: SetFolder): CardFile {
    if (!isWanted(original.path)) return original;
    const { file, changes } = repairCard(original, set);
    save(settle(original, file.text, changes));
    return file;
  }

  // Only the rules can tell which acceptances the repaired cards still need. Some of them read a card again, and in a
  // dry run they must see it repaired as well.
  const folders = new Map<string, SetFolder>();
  const asFixed: Dataset = {
    ...dataset,
    readCard(address, format) {
      const [file, set] = [dataset.readCard(address, format), folders.get(address.set)];
      return options.dryRun && set && isWanted(file.path) ? repairCard(file, set).file : file;
    },
  };
  const checks = startChecks(asFixed);
  let files = 0;
  for await (const { cards, strays, ...folder } of dataset.sets(options.onStep)) {
    folders.set(folder.key, folder);
    checks.add(checkSet({ ...folder, strays, cards: cards.map((file) => fixCard(file, folder)) }, asFixed));
    const wanted = cards.filter(({ path }) => isWanted(path)).length;
    files += wanted;
    const doubt = folder.infoFile && doubtIn(folder.infoFile);
    if (folder.infoFile && doubt && (wanted > 0 || isWanted(folder.infoFile.path))) {
      skip(folder.infoFile, doubt, " The set's cards are left alone until this is settled, as it may accept some.");
    }
  }
  const entries = checks.finish().filter(concerns(isWanted));

  const bookkeeping = [...folders.values()].flatMap((set) => [
    isInfoUnknown(set) ? undefined : set.infoFile,
    ...set.upstream.values(),
  ]);
  const repaired = [...bookkeeping, dataset.redirects].flatMap((file) => {
    if (!file || !isWanted(file.path)) return [];
    const unused = entries.filter(
      (entry) => entry.file === file.path && entry.rule === unusedAcceptance && entry.repair,
    );
    const { text, changes } = repairBookkeeping(file, unused);
    return settle(file, text, changes);
  });
  // All or none, since a run that found some acceptances gone would repair the values that they had vouched for.
  save(repaired);

  const remaining = entries.filter(({ file, repair }) => !repair || !isWanted(file));
  report.fixed.sort((a, b) => compareText(a.file, b.file));
  return { ...report, summary: reportOf(remaining, files).summary };
}
