import { analyse } from "../analysis/analyse.js";
import { runDatasetRules, type SetFindings } from "../analysis/check.js";
import { collectFindings } from "../analysis/collector.js";
import { resolveCandidates, type ConflictReason, type Duplicate } from "../analysis/duplicates/resolve.js";
import { checkTask, findingsIn } from "../analysis/run-rules.js";
import { carryLinks } from "../dataset/carry-links.js";
import { changeCards, type Save } from "../dataset/change-cards.js";
import type { CardFile, Dataset } from "../dataset/dataset.js";
import { addressOfPath, variantId, type RootOptions } from "../dataset/layout.js";
import { addRedirects, readRedirects, redirectsChange } from "../dataset/redirects.js";
import { rereader } from "../dataset/reread.js";
import { differencesBetween, holdsId } from "../dataset/stored-game.js";
import { openDataset } from "../games/open-dataset.js";
import { gameRules } from "../games/rules.js";
import type { Change } from "../io/write.js";
import type { ProgressOptions } from "../util/progress.js";

export interface DedupeOptions extends RootOptions, ProgressOptions {
  /** Merge the duplicates, and leave a redirect for each file that goes. */
  write?: boolean;
}

/** Cards that resemble each other, yet must each keep their file. */
export interface Lookalike {
  /** The card that `message` is about comes first. */
  ids: string[];
  /** The rule that warns of it in `validate`. */
  rule: string;
  message: string;
}

export interface DedupeReport {
  /** With `write`, these have been merged. */
  duplicates: { keep: string; remove: string[] }[];
  conflicts: {
    ids: string[];
    /** The dotted paths at which the files differ. */
    fields: string[];
    reason: ConflictReason;
    /** Each of those fields' values, in the order of `ids`. An absent value is null. */
    values: Record<string, unknown[]>;
  }[];
  /** The look-alikes that are never merged, if there are any. */
  warnings?: Lookalike[];
  /** The files whose mistakes kept some cards from being compared, if there are any. */
  unreadable?: string[];
}

/** Finds cards that are in more than one file. */
export function dedupe(options: DedupeOptions = {}): Promise<DedupeReport> {
  return changeCards("dedupe", { ...options, dryRun: !options.write }, (save) => findDuplicates(options, save));
}

async function findDuplicates(options: DedupeOptions, save: Save): Promise<DedupeReport> {
  const dataset = openDataset(options);
  const sets = findingsIn(await analyse(checkTask, dataset, { onStep: options.onStep }));
  const candidates = sets.map((set) => set.candidates);
  const warnings = await lookalikesIn(dataset, sets);
  const { duplicates, conflicts } = await rereader(dataset)(resolveCandidates(candidates));
  if (options.write && duplicates.length > 0) save(merges(dataset, duplicates));

  const unreadable = candidates.flatMap((set) => set.unreadable);
  return {
    duplicates: duplicates.map(({ keep, remove }) => ({ keep: keep.id, remove: remove.map(({ id }) => id) })),
    conflicts: conflicts.map(({ game, files, fields, reason }) => {
      const cards = files.map(({ value }) => game.files.fields(value));
      const values = Object.fromEntries(fields.map((field) => [field, cards.map((card) => card.get(field) ?? null)]));
      return { ids: files.map(({ id }) => id), fields, reason, values };
    }),
    ...(warnings.length > 0 ? { warnings } : {}),
    ...(unreadable.length > 0 ? { unreadable } : {}),
  };
}

async function lookalikesIn(dataset: Dataset, sets: SetFindings[]): Promise<Lookalike[]> {
  const rules = Object.values(gameRules)
    .flat()
    .filter((rule) => rule.scope === "dataset" && rule.findsLookalikes);
  const collector = collectFindings(sets.map((set) => ({ ...set, problems: [] })));
  await runDatasetRules(rules, sets, dataset, collector);
  return collector.recorded().map(({ rule, file, related = [], message }) => ({
    ids: [{ file }, ...related].map((place) => variantId(addressOfPath(place.file))),
    rule: rule.id,
    message,
  }));
}

/** All that a file holds is in some file at every step. */
function merges(dataset: Dataset, duplicates: Duplicate[]): Change[] {
  const redirects = readRedirects(dataset);
  addRedirects(redirects, new Map(duplicates.flatMap(({ keep, remove }) => remove.map(({ id }) => [id, keep.id]))));
  const renamings = duplicates.flatMap(({ keep, remove }) => remove.map((from) => ({ from, to: keep })));
  return [redirectsChange(redirects), ...carryLinks(dataset, renamings), ...duplicates.flatMap(merge)];
}

function merge({ game, keep, remove, card }: Duplicate): Change[] {
  const removal = ({ path }: CardFile): Change => [path, undefined];
  // Beside the finished card it would be no twin any more. Another twin has all that it has.
  const lacksCredits = ({ value }: CardFile) => !holdsId(game, value) && !game.identity.merge(card, value).card;
  const gain: Change[] =
    differencesBetween(game, keep.value, card).length > 0 ? [[keep.path, game.files.print(card)]] : [];
  return [
    ...remove.filter(lacksCredits).map(removal),
    ...gain,
    ...remove.filter((it) => !lacksCredits(it)).map(removal),
  ];
}
