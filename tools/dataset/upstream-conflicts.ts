import { isDeepStrictEqual } from "node:util";
import { recordsOf, type CardFile, type SetFolder } from "./dataset.js";
import { addressOf, variantId } from "./layout.js";
import { redirectOf, type RedirectMap } from "./redirects.js";
import type { RereadRequest } from "./reread.js";
import { doubtIn } from "./stored-file.js";
import type { StoredGame } from "./stored-game.js";
import type { RecordedConflict } from "./types.generated.js";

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
  return { key: set.key, info: set.info, entries: recordsOf(set).flatMap(({ value }) => value?.conflicts ?? []) };
}

/** For a conflict over a whole card, upstream's version as it would be filed under an id. */
export function theirCard(game: StoredGame, { card, theirs }: RecordedConflict, id: string): unknown {
  const parsed = game.files.parse(JSON.stringify(theirs)).value;
  return parsed && game.identity.relocate(parsed, addressOf(card), addressOf(id));
}

/** A field's value as a file would hold it, or null. An empty dotted path gives the whole card. */
export function storedValue(game: StoredGame, card: unknown, field: string): unknown {
  const stored = game.files.parse(game.files.print(card)).value ?? card;
  return game.files.fieldAt(stored, field === WHOLE_CARD ? [] : field.split(".")) ?? null;
}

/** There are none once someone has given the file upstream's value. */
export function fieldsInConflict(
  game: StoredGame,
  entry: RecordedConflict,
  id: string,
  card: unknown,
): FieldConflict[] {
  const { field, theirs } = entry;
  if (field !== WHOLE_CARD) {
    const ours = storedValue(game, card, field);
    return isDeepStrictEqual(ours, theirs) ? [] : [{ field, ours, theirs, changed: "both" }];
  }
  const other = theirCard(game, entry, id);
  return other ? sideBySide(game, card, other, game.identity.merge(other, card).differences ?? []) : [];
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
    set.entries.map((entry) => {
      const address = { ...addressOf(entry.card), set: set.key };
      return { entry, id: redirectOf(set, redirects, address) ?? variantId(address) };
    }),
  );
  return {
    ids: located.map(({ id }) => id),
    decide: (reread) =>
      located.flatMap(({ entry, id }) => {
        const { file, set } = reread(id);
        return doubtIn(file) ? [] : { entry, file, fields: fieldsInConflict(set.game, entry, id, file.value) };
      }),
  };
}

export function isOpen({ fields }: FileConflict): boolean {
  return fields.length > 0;
}
