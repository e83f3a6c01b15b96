// The files that share a field with an edited one, and have not followed it.

import { isDeepStrictEqual } from "node:util";
import { isAcceptedValue } from "../../dataset/acceptances.js";
import { groupByCard, type CardFile, type CardSet, type Dataset } from "../../dataset/dataset.js";
import type { Difference } from "../../dataset/stored-game.js";
import type { Comparison } from "../../diff/comparison.js";
import type { Game } from "../../games/game.js";
import { gameOf } from "../../games/index.js";
import { detached, groupBy, uniqueBy } from "../../util/collections.js";
import { editedField, type EditedField } from "../../util/json/differences.js";
import { isList, overlaps, type FieldPath } from "../../util/json/value.js";
import { quote } from "../../util/wording.js";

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
    const followers = variants.flatMap((source) => followersOf(set, variants, edits, source));
    const rivals = followers.filter(({ state }) => state === "rival");
    const isDisputed = ({ source, edit }: Follower) =>
      rivals.some((it) => it.edit === edit || (it.file === source && overlaps(it.path, edit.path)));
    return followers.map((it): Follower =>
      it.state !== "rival" && isDisputed(it) ? { ...it, state: "disputed" } : it,
    );
  });
}

/** `edits` are those of every file, by its id. */
function followersOf(
  set: CardSet,
  variants: readonly CardFile[],
  edits: ReadonlyMap<string, Difference[]>,
  source: CardFile,
): Follower[] {
  const game = gameOf(set);
  const { editing, files } = game;
  // A misprint that was accepted is meant to differ.
  const isMisprint = ({ path, after }: Difference) =>
    variants.some((file) => isAcceptedValue(set.info, file, { path, value: after }));
  const all = edits.get(source.id) ?? [];
  const shared = all.filter(({ path }) => editing.reachOf(path) !== "file");
  if (shared.length === 0) return [];
  const undoing = all.map(({ path, before }) => ({ path, value: before }));
  const old = files.withFields(source.value, undoing);
  const inLists = shared.flatMap((edit) => valuesChangedIn(game, edit, old, source.value));

  function stateOf(edit: Difference, file: CardFile, path: FieldPath | undefined, held: unknown): Follower["state"] {
    const [list = "", index] = edit.path;
    const isInEntry = typeof index === "number" && file.lang !== source.lang;
    if (!path || (isInEntry && !editing.linesUp(String(list), files.fields(old), files.fields(source.value)))) {
      return { obstacle: `Its ${quote(list)} does not line up with that of ${source.id}.` };
    }
    if (isAcceptedValue(set.info, file, { path, value: held })) {
      return { obstacle: `Its value, ${quote(held)}, is accepted in set.json as printed.` };
    }
    const own = (edits.get(file.id) ?? []).filter((other) => overlaps(other.path, path));
    if (isDeepStrictEqual(held, edit.before) && !own.some((other) => other.path.length === path.length))
      return "behind";
    return own.length > 0
      ? "rival"
      : { obstacle: `It has ${quote(held)}, where ${source.id} had ${quote(edit.before)}.` };
  }

  return variants.flatMap((file) => {
    const reaching =
      file.lang === source.lang
        ? shared
        : [...shared.filter(({ path }) => editing.reachOf(path) === "printing"), ...inLists];
    return (file === source ? [] : reaching.filter((edit) => !isMisprint(edit))).flatMap((edit) => {
      const path =
        editing.counterpart(edit.path, old, file.value) ?? editing.counterpart(edit.path, source.value, file.value);
      const held = path && files.fieldAt(file.value, path);
      if (path && isDeepStrictEqual(held, edit.after)) return [];
      return { source, edit, file, path: path ?? edit.path, held, state: stateOf(edit, file, path, held) };
    });
  });
}

/** A list that gained or lost an entry is one edit, of one language. The game values that changed in it reach further. */
function valuesChangedIn({ editing, files }: Game, edit: Difference, old: unknown, card: unknown): Difference[] {
  if (!isList(edit.before) || editing.reachOf(edit.path) !== "language") return [];
  return [...files.fields(old)].flatMap(([field, before]) => {
    const path = field.split(".");
    const there =
      overlaps(path, edit.path) && editing.reachOf(path) === "printing" && editing.counterpart(path, old, card);
    const after = there ? files.fieldAt(card, there) : before;
    return isDeepStrictEqual(before, after) ? [] : { ...edit, path, field, before, after };
  });
}
