import { isDeepStrictEqual } from "node:util";
import type { Game } from "../games/game.js";
import type { CardFile, Dataset, SetFolder } from "./dataset.js";
import { addressOf, variantId } from "./layout.js";
import { knownRedirects, redirectOf, type RedirectMap } from "./redirects.js";
import { doubtIn } from "./stored-file.js";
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

/** The id of the file that a conflict is about today. */
function idInConflict(set: SetFolder, redirects: RedirectMap, { card }: RecordedConflict): string {
  const address = { ...addressOf(card), set: set.key };
  return redirectOf(set, redirects, address) ?? variantId(address);
}

/** For a conflict over a whole card, upstream's version as it would be filed under an id. */
export function theirCard(game: Game, { card, theirs }: RecordedConflict, id: string): unknown {
  const parsed = game.parse(JSON.stringify(theirs)).value;
  return parsed && game.editing.relocate(parsed, addressOf(card), addressOf(id));
}

/** A field's value as a file would hold it, or null. An empty dotted path gives the whole card. */
export function storedValue(game: Game, card: unknown, field: string): unknown {
  const stored = game.parse(game.print(card)).value ?? card;
  return game.fieldAt(stored, field === WHOLE_CARD ? [] : field.split(".")) ?? null;
}

/** There are none once someone has given the file upstream's value. */
export function fieldsInConflict(game: Game, entry: RecordedConflict, id: string, card: unknown): FieldConflict[] {
  const { field, theirs } = entry;
  if (field !== WHOLE_CARD) {
    const ours = storedValue(game, card, field);
    return isDeepStrictEqual(ours, theirs) ? [] : [{ field, ours, theirs, changed: "both" }];
  }
  const other = theirCard(game, entry, id);
  return other ? sideBySide(game, card, other, game.merge(other, card).differences ?? []) : [];
}

export function sideBySide(game: Game, card: unknown, other: unknown, fields: readonly string[]): FieldConflict[] {
  const [ours, theirs] = [game.fields(card), game.fields(other)];
  return fields.map((field) => ({ field, ours: ours.get(field) ?? null, theirs: theirs.get(field) ?? null }));
}

/** The conflicts on record whose files can be read. */
export function recordedConflicts(dataset: Dataset, set: SetFolder): FileConflict[] {
  const entries = [...set.upstream.values()].flatMap(({ value }) => value?.conflicts ?? []);
  if (entries.length === 0) return [];
  const redirects = knownRedirects(dataset);
  return entries.flatMap((entry) => {
    const file = dataset.readCard(addressOf(idInConflict(set, redirects, entry)), set.game);
    return doubtIn(file) ? [] : { entry, file, fields: fieldsInConflict(set.game, entry, file.id, file.value) };
  });
}

export function isOpen({ fields }: FileConflict): boolean {
  return fields.length > 0;
}
