import { fileWith, type CardFile, type SetFolder } from "../dataset/dataset.js";
import { gameOf } from "../games/index.js";
import { gameRules } from "../games/rules.js";
import { overlaps, type FieldPath } from "../util/json/value.js";
import { FieldError } from "./field-error.js";

export interface EditedFile {
  before: CardFile;
  after: CardFile;
  /** Where it was edited. */
  paths: FieldPath[];
}

/**
 * Refuses an edit that breaks the schema. In a card that is broken or blank already, only the edited fields are judged,
 * so that it can be put right one field at a time.
 */
export function requireConformity(set: SetFolder, { before, after, paths }: EditedFile): void {
  const refuse = (reason: string, field: FieldPath = []) =>
    new FieldError(field.join("."), reason, `Nothing was changed. In ${after.id}: ${reason}`);
  const [unreadable] = after.problems;
  if (unreadable) throw refuse(unreadable.message);

  const old = problemsIn(set, fileWith(before, set, before.value));
  const wasValid = old.every(({ rule }) => rule.severity !== "error");
  const problem = problemsIn(set, after).find(
    ({ field = [], message }) =>
      !old.some((it) => it.message === message) && (wasValid || paths.some((path) => overlaps(field, path))),
  );
  if (problem) throw refuse([problem.message, problem.hint].filter(Boolean).join(" "), problem.field);
  if (set.game.identity.fitsPath(before.value, before) && !set.game.identity.fitsPath(after.value, after)) {
    throw refuse("The card would no longer fit the name or the folder of its file. Use cardstock move for that.");
  }
}

/** What the rules of the schema find in a file. */
export function problemsIn(set: SetFolder, file: CardFile) {
  const { id, editing } = gameOf(set);
  return gameRules[id].flatMap((rule) =>
    rule.scope === "file" && editing.schemaRules.includes(rule.id)
      ? rule.check(file.value, file, set).map((problem) => ({ ...problem, rule }))
      : [],
  );
}
