import { changeCards, type Save, type WriteOptions } from "../dataset/change-cards.js";
import { readableCards, type Dataset } from "../dataset/dataset.js";
import { cardPath, resolveRoot, setInfoPath, variantId } from "../dataset/layout.js";
import { readRedirects } from "../dataset/redirects.js";
import { preferring, REPORT_LANGUAGE } from "../dataset/report-language.js";
import { resolveId, stepsOf } from "../dataset/resolve-id.js";
import { contentOf } from "../dataset/stored-file.js";
import type { Todo } from "../games/editing.js";
import { gameOf } from "../games/index.js";
import { readWorkingTree } from "../games/open-dataset.js";
import type { Change } from "../io/write.js";
import { UsageError } from "../util/errors.js";
import { printJson } from "../util/json/value.js";
import { listOf, quote } from "../util/wording.js";
import { editedInfo } from "./edit-set.js";
import { addressIn, infoLike, newSetNote, occupantOf, requireUnclaimed, setForNewCard } from "./new-address.js";

export interface NewOptions extends WriteOptions {
  /** The variant id of the new card. */
  id: string;
  /** The id of a card to copy. */
  from?: string;
  /** The kind of card to start from nothing. */
  template?: string;
  /** The era of the card's set, if that is new. By default that of the card to copy, or else today. */
  era?: string;
  /** Whether the game's publisher released the card's set, if that is new. */
  official?: boolean;
}

export interface NewReport {
  id: string;
  file: string;
  /** The fields to fill in or to check. */
  todo: Todo[];
  notes: string[];
  /** Whether the card starts a set. */
  isNewSet: boolean;
}

/** Starts the file of a card, and its set if that is new. It never replaces a file. */
export function newCard(options: NewOptions): Promise<NewReport> {
  return changeCards("new", options, (save) => startCard(options, save));
}

function startCard(options: NewOptions, save: Save): NewReport {
  const { from, template, era, official } = options;
  if (from !== undefined && template !== undefined) throw new UsageError("Give either --from or --template.");
  const dataset = readWorkingTree(resolveRoot(options));
  const [key = "", lang = "", name, ...rest] = stepsOf(dataset, options.id);
  if (name === undefined || rest.length > 0) {
    throw new UsageError(`${quote(options.id)} is not a variant id, such as sv3-5/en-US/025_ph.`);
  }
  const source = from === undefined ? undefined : sourceOf(dataset, from, lang);
  const set = setForNewCard(dataset, key, lang, source?.set);
  const game = gameOf(set);
  const address = addressIn(dataset.root, set, lang, name);
  const occupant = occupantOf(set, address);
  if (occupant)
    throw new UsageError(`${occupant} exists already. Another variant takes a label, as in ${address.name}_stamped.`);
  requireUnclaimed(set, readRedirects(dataset), address);

  const { templates } = game.editing;
  if (template !== undefined && !templates.includes(template)) {
    throw new UsageError(`There is no template ${quote(template)} for these cards. Use ${listOf(templates, "or")}.`);
  }
  const like = set.isNew && source ? infoLike(source.set.info) : set.info;
  const facts = Object.entries({ era, official }).flatMap(([field, value]) =>
    value === undefined ? [] : { field, text: String(value) },
  );
  const info = facts.length === 0 ? like : editedInfo({ ...set, info: like }, facts);
  if (!set.isNew && (info.official ?? false) !== (set.info.official ?? false)) {
    throw new UsageError(
      `The set ${key} exists already. To change it, run cardstock edit ${key} official=${String(official)}.`,
    );
  }
  if (!set.isNew && info.era !== set.info.era) {
    throw new UsageError(
      `The set ${key} is of ${set.info.era ? `the era ${set.info.era}` : "today"}. To change that, run cardstock edit ${key} era=${era ?? ""}.`,
    );
  }
  const neighbours = readableCards(dataset.readSetCards(key));
  const start = source?.card ?? template ?? templates[0] ?? "";
  const { text, todo } = game.editing.draft(start, { address, info, neighbours });
  const file = cardPath(address, game.files.extension);
  const setInfo: Change[] = set.isNew ? [[setInfoPath(key), printJson(info)]] : [];
  save([...setInfo, [file, text]]);

  const variantOf = (card: unknown) => game.identity.identify(card, key).variant;
  const variant = variantOf(game.files.parse(text).value);
  const twin = neighbours.find((other) => other.lang === address.lang && variantOf(other.card) === variant);
  const notes = set.isNew ? [newSetNote(dataset, key, info)] : [];
  if (twin) {
    notes.push(
      `It has the number and the foil of ${twin.id}. If a stamp or a print run sets it apart, set stamps or print_run. Otherwise run cardstock accept ${variantId(address)} --distinct --reason "…".`,
    );
  }
  return { id: variantId(address), file, todo, notes, isNewSet: set.isNew };
}

/** Of a printing, the variant in the new card's own language is the best start. */
function sourceOf(dataset: Dataset, id: string, lang: string) {
  const { set, variants, named } = resolveId(dataset, id);
  const file = named ?? preferring(variants, lang, REPORT_LANGUAGE);
  return { set, card: { set: file.set, lang: file.lang, name: file.name, card: contentOf(file) } };
}
