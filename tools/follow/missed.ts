// The files that share a field with an edited one, and have not followed it.

import { isDeepStrictEqual } from "node:util";
import { isAcceptedValue } from "../dataset/acceptances.js";
import { groupByCard, type CardFile, type CardSet, type Dataset } from "../dataset/dataset.js";
import type { Difference } from "../dataset/stored-game.js";
import type { Comparison } from "../diff/comparison.js";
import { gameOf } from "../games/index.js";
import { detached, groupBy, uniqueBy } from "../util/collections.js";
import { editedField, type EditedField } from "../util/json/differences.js";
import { overlaps, type FieldPath } from "../util/json/value.js";
import { quote } from "../util/wording.js";

/** A file that still has the value which a change has replaced in a file that shares the field. */
export interface Missed extends EditedField {
  id: string;
  /** The id of the file that was edited. */
  edited: string;
}

/** One edit, as it bears on a file that lacks its new value. */
export interface Follower {
  source: CardFile;
  edit: Difference;
  file: CardFile;
  /** The field's place in `file`, and its value there. */
  path: FieldPath;
  held: unknown;
  /** `rival` if the file was edited there in another way, and `disputed` if any file of the card was. */
  state: "behind" | "rival" | "disputed" | { obstacle: string };
}

export function findMissed(dataset: Dataset, { changed }: Comparison): Missed[] {
  const missed = [...groupBy(changed, ({ set }) => set)].flatMap(([key, inSet]) =>
    followersIn(dataset.readSetCards(key), inSet)
      .filter(({ state }) => state === "behind")
      .map(({ source, edit, file, path }) =>
        detached({ id: file.id, ...editedField({ ...edit, path }), edited: source.id }),
      ),
  );
  return uniqueBy(missed, ({ id, field }) => `${id} ${field}`);
}

export function followersIn(set: CardSet, changed: Comparison["changed"]): Follower[] {
  const edits = new Map(changed.map(({ id, differences }) => [id, differences]));
  const readable = set.cards.filter(({ value }) => value !== undefined);
  return groupByCard(set, readable).flatMap((variants) => {
    const byEdit = variants.flatMap((source) =>
      (edits.get(source.id) ?? []).map((edit) => followersOf(set, variants, edits, source, edit)),
    );
    const rivals = byEdit.flat().filter(({ state }) => state === "rival");
    const isDisputed = ({ source, edit }: Follower) =>
      rivals.some((it) => it.edit === edit || (it.file === source && overlaps(it.path, edit.path)));
    return byEdit
      .flat()
      .map((it): Follower => (it.state !== "rival" && isDisputed(it) ? { ...it, state: "disputed" } : it));
  });
}

function followersOf(
  set: CardSet,
  variants: readonly CardFile[],
  edits: ReadonlyMap<string, Difference[]>,
  source: CardFile,
  edit: Difference,
): Follower[] {
  const { editing, files } = gameOf(set);
  const reach = editing.reachOf(edit.path);
  // A misprint that was accepted is meant to differ.
  const isMisprint = variants.some((file) => isAcceptedValue(set.info, file, { path: edit.path, value: edit.after }));
  if (reach === "file" || isMisprint) return [];
  const undone = (edits.get(source.id) ?? []).map(({ path, before }) => ({ path, value: before }));
  const old = files.withFields(source.value, undone);
  const [list = "", index] = edit.path;
  const haveEntriesMoved =
    typeof index === "number" && !editing.linesUp(String(list), files.fields(old), files.fields(source.value));

  return variants.flatMap((file): Follower[] => {
    if (file === source || (reach === "language" && file.lang !== source.lang)) return [];
    const path =
      editing.counterpart(edit.path, old, file.value) ?? editing.counterpart(edit.path, source.value, file.value);
    const held = path && files.fieldAt(file.value, path);
    if (path && isDeepStrictEqual(held, edit.after)) return [];
    const follower = { source, edit, file, path: path ?? edit.path, held };
    const obstacle = (reason: string) => [{ ...follower, state: { obstacle: reason } }];
    if (!path || (haveEntriesMoved && file.lang !== source.lang))
      return obstacle(`Its ${quote(list)} does not line up with that of ${source.id}.`);
    if (isAcceptedValue(set.info, file, { path, value: held }))
      return obstacle(`Its value, ${quote(held)}, is accepted in set.json as printed.`);
    const isEdited = edits.get(file.id)?.some((other) => overlaps(other.path, path)) ?? false;
    if (
      isDeepStrictEqual(held, edit.before) &&
      !edits.get(file.id)?.some((other) => isDeepStrictEqual(other.path, path))
    )
      return [{ ...follower, state: "behind" }];
    return isEdited
      ? [{ ...follower, state: "rival" }]
      : obstacle(`It has ${quote(held)}, where ${source.id} had ${quote(edit.before)}.`);
  });
}
