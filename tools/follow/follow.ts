import { changeCards, type Save, type WriteOptions } from "../dataset/change-cards.js";
import { fileWith, requireInfo, type CardSet } from "../dataset/dataset.js";
import { CARDS, upstreamPath } from "../dataset/layout.js";
import { doubtIn } from "../dataset/stored-file.js";
import { isAsImported } from "../dataset/upstream-record.js";
import { compareDatasets } from "../diff/comparison.js";
import { requireConformity } from "../edit/conformity.js";
import { FieldError } from "../edit/field-error.js";
import { cardChange, writesOf, type EditReport, type PendingChange, type SkippedEdit } from "../edit/report.js";
import { openDataset, readCommitted } from "../games/open-dataset.js";
import { changedPaths, forkPoint } from "../io/git/repository.js";
import { groupBy, groupsBy, uniqueBy, type NonEmpty } from "../util/collections.js";
import { DataError } from "../util/errors.js";
import { oneLine } from "../util/problem.js";
import { followersIn, type Follower } from "./missed.js";

export interface FollowOptions extends WriteOptions {
  /** The edits are those since the branch left this ref. By default they are those that are not committed. */
  since?: string;
}

export interface FollowReport extends EditReport {
  /** How many card files have been edited since the ref. */
  edited: number;
  /** The fields that two files which share them have changed in different ways. No file takes either value. */
  conflicts: { field: string; files: { id: string; file: string; value: unknown }[] }[];
}

/** Carries the edits that were made in single files to the foils and languages that share those fields. */
export function followEdits(options: FollowOptions = {}): Promise<FollowReport> {
  return changeCards("edit", options, (save) => follow(options, save));
}

async function follow(options: FollowOptions, save: Save): Promise<FollowReport> {
  const dataset = openDataset(options);
  const base = await readCommitted(dataset.root, await forkPoint(dataset.root, options.since ?? "HEAD"));
  const paths = await changedPaths(dataset.root, CARDS, base.commit);
  const { changed, unreadable } = await compareDatasets(base.dataset, dataset, paths);
  const [broken] = unreadable;
  if (broken) throw new DataError(`Nothing was changed. ${oneLine(broken.file, broken)}`);

  const isChanged = new Set(paths);
  const report: FollowReport = { changed: [], skipped: [], edited: changed.length, conflicts: [] };
  const pending = [...groupBy(changed, ({ set }) => set)].flatMap(([key, inSet]) => {
    const set = dataset.readSetCards(key);
    requireInfo(set);
    // What an import wrote is a source's word on that one file.
    const isFromImport = ({ source, edit }: Follower) =>
      isChanged.has(upstreamPath(key, source.lang)) && isAsImported(set, source, edit.path);
    const followers = followersIn(set, inSet).filter((it) => !isFromImport(it));
    report.conflicts.push(...conflictsAmong(followers));
    report.skipped.push(
      ...followers.flatMap((it) => (typeof it.state === "object" ? skip(it, it.state.obstacle) : [])),
    );
    const behind = followers.filter(({ state }) => state === "behind");
    return groupsBy(behind, ({ file }) => file).flatMap((edits) => carry(set, edits, report.skipped));
  });
  save(writesOf(pending));
  const skipped = uniqueBy(report.skipped, ({ id, field }) => `${id} ${field}`);
  return { ...report, changed: pending.map(({ change }) => change), skipped };
}

/** Makes all the edits that reach one file, unless it would break the schema. */
function carry(set: CardSet, followers: NonEmpty<Follower>, skipped: SkippedEdit[]): PendingChange[] {
  const [{ file }] = followers;
  const edits = uniqueBy(followers, ({ path }) => path.join(".")).map(({ path, edit }) => ({
    path,
    value: edit.after,
  }));
  // A whole list goes in before the fields of its entries.
  const inOrder = edits.toSorted((a, b) => a.path.length - b.path.length);
  const after = fileWith(file, set, set.game.files.withFields(file.value, inOrder));
  try {
    const doubt = doubtIn(file);
    if (doubt) throw new FieldError("", doubt.message);
    requireConformity(
      set,
      file,
      after,
      edits.map(({ path }) => path),
    );
    return cardChange(set, file, after);
  } catch (error) {
    if (!(error instanceof FieldError)) throw error;
    skipped.push(...followers.map((it) => skip(it, error.reason)));
    return [];
  }
}

function skip({ file, path }: Follower, reason: string): SkippedEdit {
  return { id: file.id, file: file.path, field: path.join("."), reason };
}

/** Each pair of files is met from both its sides. */
function conflictsAmong(followers: readonly Follower[]): FollowReport["conflicts"] {
  const pairs = followers
    .filter(({ state }) => state === "rival")
    .map(({ source, edit, file, held }) => ({
      field: edit.field,
      files: [
        { id: source.id, file: source.path, value: edit.after ?? null },
        { id: file.id, file: file.path, value: held ?? null },
      ],
    }));
  return uniqueBy(pairs, ({ field, files }) => [field, ...files.map(({ id }) => id).sort()].join(" "));
}
