import { changeCards, type Save } from "../dataset/change-cards.js";
import { recordsOf, type CardFile, type Dataset, type SetFolder } from "../dataset/dataset.js";
import { addressOf, type RootOptions } from "../dataset/layout.js";
import { knownRedirects } from "../dataset/redirects.js";
import { filesMeant, resolveId, stepsOf } from "../dataset/resolve-id.js";
import { rereadCards } from "../dataset/reread.js";
import { contentOf } from "../dataset/stored-file.js";
import type { RecordedConflict } from "../dataset/types.generated.js";
import {
  conflictsIn,
  isOpen,
  theirCard,
  WHOLE_CARD,
  withFiles,
  type FieldConflict,
  type FileConflict,
} from "../dataset/upstream-conflicts.js";
import { digestsOf, openRecords, recordKey, recordKeysOf, type UpstreamSnapshot } from "../dataset/upstream-record.js";
import { gameOf } from "../games/index.js";
import { openDataset } from "../games/open-dataset.js";
import { groupsBy, unique, type NonEmpty } from "../util/collections.js";
import { DataError, UsageError } from "../util/errors.js";
import { listOf, quote } from "../util/wording.js";
import { shiftedList } from "./three-way.js";

export type Side = "ours" | "theirs";

export interface SettleOptions extends RootOptions {
  /** Variant ids, printing ids or set keys. Without any, every conflict is meant. */
  ids?: readonly string[];
  /** Only the conflicts in this field. */
  field?: string;
  /** The value to keep. Without it, the conflicts are only listed. */
  side?: Side;
}

interface CardConflict {
  id: string;
  file: string;
  fields: FieldConflict[];
}

export interface SettleReport {
  settled: CardConflict[];
  /** Those of the conflicts that were meant that are still open. */
  conflicts: CardConflict[];
}

/** Lists the conflicts that imports have left on record, or decides them. It needs no source. */
export function settle(options: SettleOptions = {}): Promise<SettleReport> {
  return changeCards("settle", { ...options, dryRun: !options.side }, (save) => settleConflicts(options, save));
}

async function settleConflicts(options: SettleOptions, save: Save): Promise<SettleReport> {
  const { ids = [], field, side } = options;
  const dataset = openDataset(options);
  const prefixes = ids.flatMap((id) => prefixesOf(dataset, id));
  const isMeant = ({ file, entry }: FileConflict) =>
    (ids.length === 0 || prefixes.some((prefix) => `${file.id}/`.startsWith(prefix))) &&
    (field === undefined || `${entry.field}.`.startsWith(`${field}.`));

  const writes: [string, string][] = [];
  const conflicts: CardConflict[] = [];
  const redirects = knownRedirects(dataset);
  for (const key of dataset.keys) {
    const set = dataset.listSetFiles(key);
    for (const record of recordsOf(set)) contentOf(record);
    const meant = (await rereadCards(dataset, withFiles([conflictsIn(set)], redirects))).filter(isMeant);
    // One that is no longer open leaves the record too, since a run that was cut short may have closed it.
    if (side) writes.push(...decide(set, byFile(meant), side));
    for (const open of byFile(meant.filter(isOpen))) {
      conflicts.push({ id: open[0].file.id, file: open[0].file.path, fields: open.flatMap((it) => it.fields) });
    }
  }
  if (side && conflicts.length + writes.length === 0 && field !== undefined) {
    throw new UsageError(`No conflict is open in ${quote(field)}${ids.length > 0 ? ` of ${listOf(ids, "or")}` : ""}.`);
  }
  save(writes);
  return side ? { settled: conflicts, conflicts: [] } : { settled: [], conflicts };
}

function byFile(conflicts: readonly FileConflict[]): NonEmpty<FileConflict>[] {
  return groupsBy(conflicts, ({ file }) => file.id);
}

function prefixesOf(dataset: Dataset, id: string): string[] {
  const [key = "", ...rest] = stepsOf(dataset, id);
  if (rest.length === 0 && dataset.keys.includes(key)) return [`${key}/`];
  return filesMeant(resolveId(dataset, id)).map((file) => `${file.id}/`);
}

/** The cards are written before the records, so that a run that is cut short leaves no conflict forgotten. */
function decide(set: SetFolder, ofFiles: readonly NonEmpty<FileConflict>[], side: Side): [string, string][] {
  const records = openRecords(set);
  const decided = new Set<RecordedConflict>();
  const cards = ofFiles.flatMap((conflicts): [string, string][] => {
    const [{ file }] = conflicts;
    let card = file.value;
    for (const conflict of conflicts) {
      const { entry } = conflict;
      const snapshot = records.of(addressOf(entry.card).lang);
      decided.add(entry);
      if (entry.field === WHOLE_CARD) card = adopt(set, snapshot, entry, file, side);
      else if (side === "theirs" && isOpen(conflict)) card = takeTheirs(set, snapshot, entry, { ...file, value: card });
    }
    return card === file.value ? [] : [[file.path, set.game.files.print(card)]];
  });
  for (const lang of unique([...decided].map(({ card }) => addressOf(card).lang))) {
    const snapshot = records.of(lang);
    snapshot.conflicts = snapshot.conflicts.filter((entry) => !decided.has(entry));
  }
  return [...cards, ...records.changedFiles()];
}

function takeTheirs(set: SetFolder, snapshot: UpstreamSnapshot, entry: RecordedConflict, file: CardFile): unknown {
  const game = gameOf(set);
  const ids = recordKeysOf(set, file.value, file, addressOf(entry.card).name);
  const [list] = ids
    .flatMap((id) => snapshot.cards.get(id) ?? [])
    .map((base) => shiftedList(game, base, file.value, entry.field));
  if (list !== undefined) {
    throw new DataError(
      `The entries of ${quote(list)} in ${file.path} have changed since the conflict, so upstream's ${entry.field} could land on the wrong one. Import again first, or edit the card and settle with --ours.`,
    );
  }
  return game.files.withFields(file.value, [{ path: entry.field.split("."), value: entry.theirs ?? undefined }]);
}

/** Makes a file that was never imported an imported one. Either way it keeps what it knows and upstream does not. */
function adopt(
  { game }: SetFolder,
  snapshot: UpstreamSnapshot,
  entry: RecordedConflict,
  file: CardFile,
  side: Side,
): unknown {
  const [sent, theirs] = [theirCard(game, entry, entry.card), theirCard(game, entry, file.id)];
  snapshot.cards.set(recordKey(game, sent, addressOf(entry.card).name), digestsOf(game.files.fields(sent)));

  const keys = unique(
    (game.identity.merge(theirs, file.value).differences ?? []).map((field) => field.split(".")[0] ?? ""),
  );
  const valuesIn = (model: unknown) => keys.map((key) => ({ path: [key], value: game.files.fieldAt(model, [key]) }));
  const agreeing = (card: unknown, model: unknown) => game.files.withFields(card, valuesIn(model));
  const [base, other] =
    side === "ours" ? [agreeing(theirs, file.value), file.value] : [theirs, agreeing(file.value, theirs)];
  return game.identity.merge(base, other).card ?? base;
}
