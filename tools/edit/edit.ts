import { changeCards, type Save, type WriteOptions } from "../dataset/change-cards.js";
import type { SetFolder } from "../dataset/dataset.js";
import { resolveId, stepsOf } from "../dataset/resolve-id.js";
import { openDataset } from "../games/open-dataset.js";
import { UsageError } from "../util/errors.js";
import { quote } from "../util/wording.js";
import { editedInfo } from "./edit-set.js";
import { planEdit, type TypedEdit } from "./plan-edit.js";
import { cardChange, infoChange, leadsLast, writesOf, type EditReport } from "./report.js";

export interface EditOptions extends WriteOptions {
  /** A variant id or a printing id, or a set's key to edit its `set.json`. */
  id: string;
  /** Each as `field=value`, such as `text.0.damage.amount=30`. They apply in order. */
  edits: readonly string[];
  /** Change only these languages or variants, or with `true` only the file that `id` names. */
  only?: readonly string[] | true;
  /** Declares in `set.json` a stamp, foil or other value that is new. One that another set declares needs no such word. */
  declare?: boolean;
}

/** Sets fields in every file of a card that shares them. If any file would break the schema, none is changed. */
export function editCard(options: EditOptions): Promise<EditReport> {
  return changeCards("edit", options, (save) => applyEdits(options, save));
}

function applyEdits(options: EditOptions, save: Save): EditReport {
  if (options.edits.length === 0) throw new UsageError("Give at least one field=value.");
  const dataset = openDataset(options);
  const key = stepsOf(dataset, options.id).join("/").toLowerCase();
  if (dataset.keys.includes(key)) return editSet(dataset.listSetFiles(key), options, save);
  const target = resolveId(dataset, options.id);
  const { lead, files, skipped, info } = planEdit(dataset, target, options.edits.map(splitEdit), options);
  const cards = files.flatMap(({ before, after }) => cardChange(target.set, before, after));
  const declared = infoChange(target.set, info);
  save(writesOf([...declared, ...leadsLast(cards, [lead])]));
  return { changed: [...cards, ...declared].map(({ change }) => change), skipped };
}

function editSet(set: SetFolder, { edits, only }: EditOptions, save: Save): EditReport {
  if (only !== undefined) throw new UsageError(`--only chooses among a card's files, and ${set.key} is a set.`);
  const pending = infoChange(set, editedInfo(set, edits.map(splitEdit)));
  save(writesOf(pending));
  return { changed: pending.map(({ change }) => change), skipped: [] };
}

/** A path may also be written as in JavaScript or as a JSON Pointer. */
function splitEdit(edit: string): TypedEdit {
  const [, typed = "", text = ""] = /^([^=]*)=(.*)$/s.exec(edit) ?? [];
  const field = typed
    .split(/[\s./[\]]+/)
    .filter(Boolean)
    .join(".");
  if (field !== "") return { field, text };
  throw new UsageError(`${quote(edit)} is not a field=value, such as hp=70. Put quotes around one that has spaces.`);
}
