import { isDeepStrictEqual } from "node:util";
import type { CardFile, SetFolder } from "./dataset.js";
import { addressOf, variantId, type Address } from "./layout.js";
import { redirectOf, type RedirectMap } from "./redirects.js";
import type { RereadRequest } from "./reread.js";
import { doubtIn } from "./stored-file.js";
import type { StoredGame } from "./stored-game.js";

export interface FieldConflict {
  /** A dotted path, such as `text.0.damage.amount`. */
  field: string;
  /** The file's value, or null if it has none. */
  ours: unknown;
  /** The source's value, or null if it has none. */
  theirs: unknown;
  /** Absent if the card was never imported. It is otherwise `both`, since a change on one side merges. */
  changed?: "here" | "upstream" | "both";
}

/** Stands for the field in a conflict over a whole card. */
export const WHOLE_CARD = "";

/** One value of the sources that was not taken. */
export interface RecordedConflict {
  /** Where the record has the card. Its file may have been moved from there by hand. */
  at: Address;
  /** Where the sources have it. */
  home: Address;
  field: string;
  theirs: unknown;
}

/** A recorded conflict with its file. It is open while it has `fields`. */
export interface FileConflict {
  entry: RecordedConflict;
  file: CardFile;
  fields: FieldConflict[];
}

/** A set's conflicts on record, as plain data. */
export interface SetConflicts extends Pick<SetFolder, "key" | "info"> {
  entries: RecordedConflict[];
}

export function conflictsIn(set: SetFolder): SetConflicts {
  const entries = [...set.records().last].flatMap(([card, { conflicts = {}, home }]) =>
    Object.entries(conflicts).map(([field, theirs]) => {
      const id = `${set.key}/${card}`;
      return { at: addressOf(id), home: addressOf(home ?? id), field, theirs };
    }),
  );
  return { key: set.key, info: set.info, entries };
}

/** For a conflict over a whole card, the sources' version as it would be filed at an address. */
export function theirCard(game: StoredGame, { home, theirs }: RecordedConflict, at: Address): unknown {
  // The set may have had another key then.
  return game.identity.relocate(theirs, { ...home, set: "" }, at);
}

/** There are none once someone has given the file the sources' value. */
export function fieldsInConflict(
  game: StoredGame,
  entry: RecordedConflict,
  at: Address,
  card: unknown,
): FieldConflict[] {
  const { field, theirs } = entry;
  if (field !== WHOLE_CARD) {
    const ours = game.files.fieldAt(game.files.record(card), field.split(".")) ?? null;
    return isDeepStrictEqual(ours, theirs) ? [] : [{ field, ours, theirs, changed: "both" }];
  }
  const other = theirCard(game, entry, at);
  return sideBySide(game, card, other, game.identity.contradictions?.(other, card) ?? []);
}

export function sideBySide(
  game: StoredGame,
  card: unknown,
  other: unknown,
  fields: readonly string[],
): FieldConflict[] {
  const [ours, theirs] = [game.files.fields(card), game.files.fields(other)];
  return fields.map((field) => ({ field, ours: ours.get(field) ?? null, theirs: theirs.get(field) ?? null }));
}

/** The conflicts whose files can be read, wherever those are today. */
export function withFiles(sets: readonly SetConflicts[], redirects: RedirectMap): RereadRequest<FileConflict[]> {
  const located = sets.flatMap((set) =>
    set.entries.map((entry) => ({ entry, id: redirectOf(set, redirects, entry.at) ?? variantId(entry.at) })),
  );
  return {
    ids: located.map(({ id }) => id),
    decide: (reread) =>
      located.flatMap(({ entry, id }) => {
        const { file, set } = reread(id);
        return doubtIn(file) ? [] : { entry, file, fields: fieldsInConflict(set.game, entry, file, file.value) };
      }),
  };
}

export function isOpen({ fields }: FileConflict): boolean {
  return fields.length > 0;
}
