import { fileWith, requireInfo, type CardFile, type Dataset } from "../dataset/dataset.js";
import { preferring, REPORT_LANGUAGE } from "../dataset/report-language.js";
import type { NamedCard } from "../dataset/resolve-id.js";
import { contentOf } from "../dataset/stored-file.js";
import { withField } from "../dataset/stored-game.js";
import type { SetInfo } from "../generated/dataset.js";
import { reaches } from "../games/editing.js";
import type { Game } from "../games/game.js";
import { gameOf } from "../games/index.js";
import type { FieldPath } from "../util/json/value.js";
import { carryEdits, type Edit } from "./carry-edits.js";
import { requireConformity, type EditedFile } from "./conformity.js";
import { withDeclarations } from "../games/declare.js";
import { inField } from "./field-error.js";
import { followersOf, selectVariants } from "./followers.js";
import { skippedIn, type SkippedEdit } from "./report.js";

export interface TypedEdit {
  field: string;
  text: string;
}

/** What some edits of one card come to. Nothing is written yet. */
export interface PlannedEdit {
  /** The id of the file that the edits were read against. */
  lead: string;
  files: EditedFile[];
  skipped: SkippedEdit[];
  /** The content of `set.json`, with any value that the edits declare. */
  info: SetInfo;
}

/** The file that stands for a card. */
export function leadOf({ named, variants }: NamedCard, selected: readonly CardFile[] = variants): CardFile {
  return named ?? preferring(selected, REPORT_LANGUAGE) ?? variants[0];
}

/** It throws a `FieldError` if an edit cannot be read, or any file would break the schema. */
export function planEdit(
  dataset: Dataset,
  target: NamedCard,
  typed: readonly TypedEdit[],
  options: { only?: readonly string[] | true; declare?: boolean },
): PlannedEdit {
  const { set, named } = target;
  const game = gameOf(set);
  // Nobody knows which misprints a broken set.json accepts.
  requireInfo(set);
  const selected = selectVariants(target, options.only);
  const lead = leadOf(target, selected);
  let card = contentOf(lead);
  // Later edits are read against the card as it would be, even where `only` leaves it out.
  const edits = typed.map(({ field, text }) =>
    inField(field, (): Edit => {
      const model = card;
      const { path, value } = game.editing.parseEdit(model, field.split("."), text);
      const reach = game.editing.reachOf(upToNewItem(game, lead.value, path));
      card = withField(game, model, { path, value });
      return { field, path, value, reach, model, followers: new Set(followersOf(field, reach, selected, named)) };
    }),
  );
  const info = withDeclarations(dataset, set, { before: lead.value, after: card }, options.declare ?? false);
  const declaring = { ...set, info };
  const plan = { set, lead, result: fileWith(lead, set, card), edits };

  const skipped: SkippedEdit[] = [];
  const files = selected.flatMap((before) => {
    const edited = carryEdits(plan, before);
    skipped.push(...edited.skipped);
    if (edited.paths.length === 0) return [];
    requireConformity(declaring, edited);
    return edited;
  });
  for (const other of options.only === undefined ? target.others : []) {
    const reaching = edits.filter(({ reach }) => reaches(reach, lead.lang, other.lang));
    const reason = 'It has the same number, but "distinct" and its name or values make it a different card.';
    skipped.push(...reaching.map(({ field }) => skippedIn(other, field, reason)));
  }
  return { lead: lead.id, files, skipped, info };
}

/** An item that is being added to a list is one whole, however many edits fill it in. */
function upToNewItem(game: Game, card: unknown, path: FieldPath): FieldPath {
  const at = path.findIndex(
    (step, depth) => /^\d+$/.test(String(step)) && game.files.fieldAt(card, path.slice(0, depth + 1)) === undefined,
  );
  return at < 0 ? path : path.slice(0, at + 1);
}
