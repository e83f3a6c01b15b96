import { changeCards, type Save, type WriteOptions } from "../../dataset/change-cards.js";
import { fileWith, requireInfo, type CardSet } from "../../dataset/dataset.js";
import { CARDS, printingId, recordPath } from "../../dataset/layout.js";
import { isAsImported } from "../../dataset/record.js";
import { doubtIn } from "../../dataset/stored-file.js";
import { compareDatasets } from "../../diff/comparison.js";
import { readCommitted } from "../../diff/read-committed.js";
import { gameOf } from "../../games/index.js";
import { openDataset } from "../../games/open-dataset.js";
import { changedPaths, forkPoint } from "../../io/git/repository.js";
import { groupBy, groupsBy, uniqueBy } from "../../util/collections.js";
import { DataError } from "../../util/errors.js";
import { oneLine } from "../../util/problem.js";
import { problemsIn, requireConformity } from "../conformity.js";
import { FieldError } from "../field-error.js";
import { cardChange, skippedIn, writesOf, type EditReport, type PendingChange, type SkippedEdit } from "../report.js";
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
      isChanged.has(recordPath(key)) && isAsImported(set, source, edit.path);
    const followers = followersIn(set, inSet).filter((it) => !isFromImport(it));
    report.conflicts.push(...conflictsAmong(set, followers));
    const behind = followers.filter((it) => {
      const obstacle = obstacleFor(set, it);
      if (obstacle !== undefined) report.skipped.push(skippedIn(it.file, it.path.join("."), obstacle));
      return obstacle === undefined && it.state === "behind";
    });
    return groupsBy(behind, ({ file }) => file).flatMap((edits) => carry(set, edits, report.skipped));
  });
  save(writesOf(pending));
  const skipped = uniqueBy(report.skipped, ({ id, field }) => `${id} ${field}`);
  return { ...report, changed: pending.map(({ change }) => change), skipped };
}

/** Makes the edits that reach one file, less those to a field that would break the schema. */
function carry(set: CardSet, followers: readonly Follower[], skipped: SkippedEdit[]): PendingChange[] {
  const file = followers[0]?.file;
  if (!file) return [];
  const fields = uniqueBy(followers, ({ path }) => path.join("."));
  const edits = fields.map(({ path, edit }) => ({ path, value: edit.after }));
  // A whole list goes in before the fields of its entries.
  edits.sort((a, b) => a.path.length - b.path.length);
  const after = fileWith(file, set, set.game.files.withFields(file.value, edits));
  try {
    requireConformity(set, { before: file, after, paths: edits.map(({ path }) => path) });
    return cardChange(set, file, after);
  } catch (error) {
    if (!(error instanceof FieldError)) throw error;
    const inField = followers.filter(({ path }) => path[0] === error.field.split(".")[0]);
    const refused = inField.length > 0 ? inField : followers;
    skipped.push(...refused.map(({ path }) => skippedIn(file, path.join("."), error.reason)));
    const rest = followers.filter((it) => !refused.includes(it));
    return carry(set, rest, skipped);
  }
}

function obstacleFor(set: CardSet, { state, file, source, edit }: Follower): string | undefined {
  if (state !== "behind") return typeof state === "object" ? state.obstacle : undefined;
  // A misspelt key looks like the removal of the right one.
  const mistake =
    edit.after === undefined ? problemsIn(set, source).find(({ rule }) => rule.severity === "error") : undefined;
  return mistake ? `${source.id} may have lost it by a mistake. ${mistake.message}` : doubtIn(file)?.message;
}

function conflictsAmong(set: CardSet, followers: readonly Follower[]): FollowReport["conflicts"] {
  const rivals = followers.filter(({ state }) => state === "rival");
  const { editing } = gameOf(set);
  const sharedBy = ({ source, edit }: Follower) =>
    [printingId(source, set.game), editing.reachOf(edit.path) === "language" && source.lang, edit.field].join(" ");
  return groupsBy(rivals, sharedBy).map((alike) => {
    const files = alike.flatMap(({ source, edit, file, held }) => [
      { id: source.id, file: source.path, value: edit.after ?? null },
      { id: file.id, file: file.path, value: held ?? null },
    ]);
    return { field: alike[0].edit.field, files: uniqueBy(files, ({ id }) => id) };
  });
}
