import { isDeepStrictEqual } from "node:util";
import { isAcceptedValue } from "../dataset/acceptances.js";
import { fileWith, type CardFile, type SetFolder } from "../dataset/dataset.js";
import { contentOf } from "../dataset/stored-file.js";
import type { Reach } from "../games/editing.js";
import { gameOf } from "../games/index.js";
import type { FieldPath, FieldValue } from "../util/json/value.js";
import { quote } from "../util/wording.js";
import type { EditedFile } from "./conformity.js";
import { skippedIn, type SkippedEdit } from "./report.js";

/** One `field=value`, as it was read against the file that the id names. */
export interface Edit extends FieldValue {
  field: string;
  reach: Reach;
  /** That file's card, with the edits before this one. */
  model: unknown;
  /** The files that share the field. */
  followers: ReadonlySet<CardFile>;
}

export interface EditPlan {
  set: SetFolder;
  /** The file that the id names, before and after all the edits. */
  lead: CardFile;
  result: CardFile;
  edits: readonly Edit[];
}

interface Carried extends EditedFile {
  skipped: SkippedEdit[];
}

/** Makes in one file the edits that reach it. Any file but the lead can take them twice with the same result. */
export function carryEdits(plan: EditPlan, file: CardFile): Carried {
  const edits = plan.edits.filter(({ followers }) => followers.has(file));
  const own = { ...plan, edits };
  const edited = applyEdits(own, file);
  if (file.id === plan.lead.id || edited.paths.length === 0 || edited.after.value === undefined) return edited;
  if (applyEdits(own, edited.after).after.text === edited.after.text) return edited;
  const reason = `It differs from ${plan.lead.id}, so remove its entries and add others in separate commands.`;
  return { before: file, after: file, paths: [], skipped: edits.map(({ field }) => skippedIn(file, field, reason)) };
}

function applyEdits({ set, lead, result, edits }: EditPlan, file: CardFile): Carried {
  const game = gameOf(set);
  const unedited: Carried = { before: file, after: file, paths: [], skipped: [] };
  if (edits.length === 0) return unedited;
  let card = contentOf(file);
  const hasResult = ({ path }: Edit) =>
    isDeepStrictEqual(game.files.fieldAt(card, path.slice(0, 1)), game.files.fieldAt(result.value, path.slice(0, 1)));
  if (file.id !== lead.id && edits.every(hasResult)) return unedited;

  const paths: FieldPath[] = [];
  const skipped: SkippedEdit[] = [];
  for (const { field, path, value, model } of edits) {
    const there = file.id === lead.id ? path : game.editing.counterpart(path, model, card);
    const held = there && game.files.fieldAt(card, there);
    const isMisprint = there && isAcceptedValue(set.info, file, { path: there, value: held });
    if (!there) skipped.push(skippedIn(file, field, `Its ${quote(path[0])} does not line up with that of ${lead.id}.`));
    else if (isDeepStrictEqual(held, value)) continue;
    // An accepted value that the edited card has too is the very one being corrected.
    else if (isMisprint && !isDeepStrictEqual(held, game.files.fieldAt(model, path))) {
      skipped.push(skippedIn(file, field, `Its value, ${quote(held)}, is accepted in set.json as printed.`));
    } else {
      card = game.files.withFields(card, [{ path: there, value }]);
      paths.push(there);
    }
  }
  return { before: file, after: paths.length > 0 ? fileWith(file, set, card) : file, paths, skipped };
}
