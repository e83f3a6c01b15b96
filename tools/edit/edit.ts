import { isDeepStrictEqual } from "node:util";
import { changeCards, type Save, type WriteOptions } from "../dataset/change-cards.js";
import { fileWith, requireInfo } from "../dataset/dataset.js";
import { preferring, REPORT_LANGUAGE } from "../dataset/report-language.js";
import { resolveId } from "../dataset/resolve-id.js";
import { contentOf } from "../dataset/stored-file.js";
import type { Game } from "../games/game.js";
import { gameOf } from "../games/index.js";
import { openDataset } from "../games/open-dataset.js";
import { UsageError } from "../util/errors.js";
import { editedField, type EditedField } from "../util/json/differences.js";
import type { FieldPath } from "../util/json/value.js";
import { quote } from "../util/wording.js";
import { carryEdits, type Edit } from "./carry-edits.js";
import { requireConformity } from "./conformity.js";
import { followersOf, selectVariants } from "./followers.js";

export interface EditOptions extends WriteOptions {
  /** A variant id or a printing id. */
  id: string;
  /** Each as `field=value`, such as `text.0.damage.amount=30`. They apply in order. */
  edits: readonly string[];
  /** Change only these languages or variants, or with `true` only the file that `id` names. */
  only?: readonly string[] | true;
}

export interface EditReport {
  changed: { id: string; file: string; fields: EditedField[] }[];
  /** The files that should have followed, and were left for a person to look at. */
  skipped: { id: string; file: string; field: string; reason: string }[];
}

/** Sets fields in every file of a card that shares them. If any file would break the schema, none is changed. */
export function editCard(options: EditOptions): Promise<EditReport> {
  return changeCards("edit", options, (save) => applyEdits(options, save));
}

function applyEdits(options: EditOptions, save: Save): EditReport {
  if (options.edits.length === 0) throw new UsageError("Give at least one field=value.");
  const dataset = openDataset(options);
  const target = resolveId(dataset, options.id);
  const { set, named } = target;
  const game = gameOf(set);
  // Nobody knows which misprints a broken set.json accepts.
  requireInfo(set);
  const selected = selectVariants(target, options.only);
  const lead = named ?? preferring(selected, REPORT_LANGUAGE) ?? target.variants[0];
  let card = contentOf(lead);
  // Later edits are read against the card as it would be, even where `only` leaves it out.
  const edits = options.edits.map(splitEdit).map(({ field, text }): Edit => {
    const model = card;
    const { path, value } = game.editing.parseEdit(model, field.split("."), text);
    const reach = game.editing.reachOf(upToNewItem(game, lead.value, path));
    if (!isDeepStrictEqual(game.files.fieldAt(model, path), value))
      card = game.files.withFields(model, [{ path, value }]);
    return { field, path, value, reach, model, followers: new Set(followersOf(field, reach, selected, named)) };
  });
  const plan = { set, lead, result: fileWith(lead, set, card), edits };

  const skipped: EditReport["skipped"] = [];
  const results = selected.flatMap((before) => {
    const { after, paths, ...edited } = carryEdits(plan, before);
    skipped.push(...edited.skipped.map((it) => ({ id: before.id, file: before.path, ...it })));
    if (paths.length === 0) return [];
    requireConformity(set, before, after, paths);
    const fields = game.files.compare(before.value, after.value).map(editedField);
    return fields.length > 0 ? { after, fields } : [];
  });
  for (const { id, path, lang } of options.only === undefined ? target.others : []) {
    const reaching = edits.filter(({ reach }) => reach === "printing" || (reach === "language" && lang === lead.lang));
    const reason = 'It has the same number, but "distinct" and its name or values make it a different card.';
    skipped.push(...reaching.map(({ field }) => ({ id, file: path, field, reason })));
  }
  // The lead goes last. A run that is cut short is then read again against the same card, and finishes the job.
  const inOrder = results.map(({ after }) => after).sort((a, b) => Number(a.id === lead.id) - Number(b.id === lead.id));
  save(inOrder.map(({ path, text }) => [path, text]));
  const changed = results.map(({ after, fields }) => ({ id: after.id, file: after.path, fields }));
  return { changed, skipped };
}

/** A path may also be written as in JavaScript or as a JSON Pointer. */
function splitEdit(edit: string): { field: string; text: string } {
  const [, typed = "", text = ""] = /^([^=]*)=(.*)$/s.exec(edit) ?? [];
  const field = typed
    .split(/[\s./[\]]+/)
    .filter(Boolean)
    .join(".");
  if (field !== "") return { field, text };
  throw new UsageError(`${quote(edit)} is not a field=value, such as hp=70. Put quotes around one that has spaces.`);
}

/** An item that is being added to a list is one whole, however many edits fill it in. */
function upToNewItem(game: Game, card: unknown, path: FieldPath): FieldPath {
  const at = path.findIndex(
    (step, depth) => /^\d+$/.test(String(step)) && game.files.fieldAt(card, path.slice(0, depth + 1)) === undefined,
  );
  return at < 0 ? path : path.slice(0, at + 1);
}
