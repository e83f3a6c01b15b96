import type { CardFile, SetFolder } from "../../../../dataset/dataset.js";
import { isObject, isSameApartFrom } from "../../../../util/json/value.js";
import { cached } from "../../../../util/memo.js";
import type { CardKey } from "../../card.js";
import { checkSchema, type SchemaCheckResult, type SoundCard } from "../../check-schema.js";
import { BY_SOURCE } from "../../identity.js";
import { printingOf } from "../../names.js";

/** A card file as every rule sees it. */
export interface CheckedCard extends SchemaCheckResult {
  file: CardFile;
  set: SetFolder;
  /**
   * The very same object for files in a row that say the same, as a card and its reverse holo should. That is nearly
   * half of all files, and a rule that reads nothing of the `FINISH` need look at only one of them.
   */
  print: object;
}

/** What tells the foils of a card apart. */
export const FINISH: readonly CardKey[] = ["foil", ...BY_SOURCE];

let previous: CheckedCard | undefined;

export const checkedCard = cached((file: CardFile, set: SetFolder): CheckedCard => {
  const { card, doubtful, problems } = checkSchema(isObject(file.value) ? file.value : {}, set);
  const checked = { card: inOneShape(card), doubtful, problems, file, set, print: {} };
  if (previous && saySame(previous, checked)) checked.print = previous.print;
  return (previous = checked);
});

function saySame(a: CheckedCard, b: CheckedCard): boolean {
  return (
    a.set === b.set &&
    a.problems.length + b.problems.length === 0 &&
    a.file.lang === b.file.lang &&
    printingOf(a.file.name) === printingOf(b.file.name) &&
    isSameApartFrom(a.card, b.card, FINISH)
  );
}

/** V8 reads the fields of objects much faster if they all have the same keys. */
function inOneShape(card: SoundCard): SoundCard {
  return {
    name: card.name,
    subtitle: card.subtitle,
    card_type: card.card_type,
    subtype: card.subtype,
    lang: card.lang,
    foil: card.foil,
    size: card.size,
    back: card.back,
    artists: card.artists,
    regulation_mark: card.regulation_mark,
    set_icon: card.set_icon,
    collector_number: card.collector_number,
    rarity: card.rarity,
    copyright: card.copyright,
    tags: card.tags,
    stage: card.stage,
    stage_text: card.stage_text,
    hp: card.hp,
    types: card.types,
    resistance: card.resistance,
    weakness: card.weakness,
    retreat: card.retreat,
    flavor_text: card.flavor_text,
    text: card.text,
    ext: card.ext,
    images: card.images,
  } satisfies Record<CardKey, unknown>;
}
