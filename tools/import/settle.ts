import { changeCards, type Save } from "../dataset/change-cards.js";
import type { Dataset, SetFolder } from "../dataset/dataset.js";
import { baseFor, digestsOf, unpackDigests } from "../dataset/digests.js";
import type { RootOptions } from "../dataset/layout.js";
import { cardKey, finishedRecord, recordChanges, requireRecords } from "../dataset/record.js";
import { knownRedirects } from "../dataset/redirects.js";
import { rereader } from "../dataset/reread.js";
import { filesMeant, resolveId, stepsOf } from "../dataset/resolve-id.js";
import { holdsId } from "../dataset/stored-game.js";
import {
  conflictsIn,
  isOpen,
  theirCard,
  WHOLE_CARD,
  withFiles,
  type FieldConflict,
  type FileConflict,
} from "../dataset/upstream-conflicts.js";
import type { Game } from "../games/game.js";
import { gameOf } from "../games/index.js";
import { openDataset } from "../games/open-dataset.js";
import type { RecordEntry } from "../generated/dataset.js";
import type { Change } from "../io/write.js";
import { groupsBy, unique, type NonEmpty } from "../util/collections.js";
import { DataError, UsageError } from "../util/errors.js";
import { isObject, omit } from "../util/json/value.js";
import { listOf, quote } from "../util/wording.js";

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

  const writes: Change[] = [];
  const conflicts: CardConflict[] = [];
  const redirects = knownRedirects(dataset);
  for (const key of dataset.keys) {
    const set = dataset.listSetFiles(key);
    requireRecords(set);
    const meant = (await rereader(dataset)(withFiles([conflictsIn(set)], redirects))).filter(isMeant);
    // One that is no longer open leaves the record too, since a run that was cut short may have closed it.
    if (side && meant.length > 0) writes.push(...decide(set, byFile(meant), side));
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
function decide(set: SetFolder, ofFiles: readonly NonEmpty<FileConflict>[], side: Side): Change[] {
  const game = gameOf(set);
  const last = finishedRecord(set);
  const cards = ofFiles.flatMap((conflicts): Change[] => {
    const { file } = conflicts[0];
    const key = cardKey(conflicts[0].entry.at);
    let [card, entry] = [file.value, last.get(key) ?? {}];
    for (const conflict of conflicts) {
      if (conflict.entry.field === WHOLE_CARD) ({ card, entry } = adopt(game, conflict, side));
      else if (side === "theirs" && isOpen(conflict)) card = takeTheirs(game, entry, conflict, card);
    }
    const settled = conflicts.map((it) => it.entry.field);
    last.set(key, { ...entry, conflicts: omit(entry.conflicts ?? {}, settled) });
    return card === file.value ? [] : [[file.path, game.files.print(card)]];
  });
  return [...cards, ...recordChanges(set, last)];
}

function takeTheirs(game: Game, { base }: RecordEntry, { entry, file }: FileConflict, card: unknown): unknown {
  const { field, theirs } = entry;
  const list = /^(.+?)\.\d+\./.exec(field)?.[1];
  if (list !== undefined && !game.editing.linesUp(list, unpackDigests(game, base), digestsOf(game, card))) {
    throw new DataError(
      `The entries of ${quote(list)} in ${file.path} have changed since the conflict, so upstream's ${field} could land on the wrong one. Import again first, or edit the card and settle with --ours.`,
    );
  }
  return game.files.withFields(card, [{ path: field.split("."), value: theirs ?? undefined }]);
}

/** Makes a file that was never imported an imported one. Either way it keeps what it knows and the sources do not. */
function adopt(game: Game, { entry, file, fields }: FileConflict, side: Side): { card: unknown; entry: RecordEntry } {
  const [sent, theirs] = [theirCard(game, entry, entry.home), theirCard(game, entry, file)];
  const keys = unique(fields.map(({ field }) => field.split(".")[0] ?? ""));
  const fieldsOf = (model: unknown) => keys.map((key) => ({ path: [key], value: game.files.fieldAt(model, [key]) }));
  const agreeing = (card: unknown, model: unknown) => game.files.withFields(card, fieldsOf(model));
  const [base, other] =
    side === "ours" ? [agreeing(theirs, file.value), file.value] : [theirs, agreeing(file.value, theirs)];
  const isOfficial = holdsId(game, theirs);
  return {
    card: isOfficial ? (game.identity.merge(base, other).card ?? base) : other,
    entry: { base: baseFor(game, isObject(sent) ? sent : {}), origin: isOfficial ? "official" : "community" },
  };
}
