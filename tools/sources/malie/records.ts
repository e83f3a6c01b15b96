import { isLanguageTag, isPortableName, isSetKey, SET_KEY_FORM } from "../../dataset/layout.js";
import { tcglText, type RawCard } from "../../games/pokemon/card.js";
import { handTypedNames, printedNumber, splitCardId } from "../../games/pokemon/names.js";
import { canonical } from "../../games/pokemon/print.js";
import { liveDateOf } from "../../games/pokemon/release-dates.js";
import { groupsBy } from "../../util/collections.js";
import { UsageError } from "../../util/errors.js";
import { isEmpty, isList, isObject, textAt, valueAt, type FieldPath } from "../../util/json/value.js";
import { quote } from "../../util/wording.js";
import type { GivenSnapshot, IncomingCard } from "../source.js";
import { modernize } from "./dialect-2023.js";
import type { JsonFile } from "../json-file.js";

/** Loose on purpose: a card with mistakes is imported, so that `validate` can explain them. */
function isCard(value: unknown): value is RawCard {
  if (!isObject(value)) return false;
  return ["card_type", "set_icon", "_tcgl"].some((key) => key in value) || tcglText(value, "cardID") !== undefined;
}

/** Whether JSON is meant as an export or as a single card. An unreleased set's export is an empty list. */
export function isExport(value: unknown): boolean {
  return isList(value) ? value.length === 0 || value.some(isCard) : isCard(value);
}

export interface Records extends Pick<JsonFile, "path" | "assumed"> {
  /** One for each set and language that has cards with ids. */
  snapshots: GivenSnapshot[];
  typed: IncomingCard<RawCard>[];
  count: number;
}

/** `fallbackSet` is for the cards that do not name their set. */
export function recordsIn(file: JsonFile, fallbackSet: string | undefined): Records {
  const all = incomingCardsIn(file, fallbackSet);
  const hasId = ({ card }: IncomingCard<RawCard>) => tcglText(card, "cardID") !== undefined;
  const snapshots = groupsBy(all.filter(hasId), ({ set, lang }) => `${set} ${lang}`).map((some): GivenSnapshot => {
    const [releaseDate] = some.flatMap(({ card }) => liveDateOf(card) ?? []).sort();
    return {
      head: { source: "malie", set: some[0].set, languages: [some[0].lang], releaseDate },
      cards: some.map(({ name, card }) => [name, JSON.stringify(canonical(card))]),
      origin: file.path,
      isPartial: !isList(file.value),
    };
  });
  const typed = all.filter((it) => !hasId(it));
  return { path: file.path, assumed: file.assumed, snapshots, typed, count: all.length };
}

function incomingCardsIn(file: JsonFile, fallbackSet: string | undefined): IncomingCard<RawCard>[] {
  const { value } = file;
  const records = isList(value) ? value.map((record, index) => ({ record, at: [index] })) : [{ record: value, at: [] }];
  const row = records.find(({ record }) => isRow(record));
  if (row) {
    throw file.errorAt(row.at, {
      message: "This is a row of one of Cardstock's tables, such as pokemon.ndjson, and not a card.",
      hint: "Import the release's exports instead, which are named <set>.<language>.json.",
    });
  }
  if (!isExport(value)) {
    throw file.errorAt([], { message: "This is JSON, but not a card export: a list of cards, a card or an index." });
  }
  return records.map(({ record, at }) => incomingCardOf(record, at, file, fallbackSet));
}

/** A row has some of a card's keys, but with other shapes. */
function isRow(value: unknown): boolean {
  return ["set_key", "printing_id", "reprint_group_id"].some((column) => valueAt(value, column) !== undefined);
}

function incomingCardOf(record: unknown, at: FieldPath, file: JsonFile, fallbackSet: string | undefined) {
  if (!isCard(record)) throw file.errorAt(at, { message: "This item of the export is not a card." });
  const card = modernize(record);
  const tcgl = "ext" in record ? ["ext", "tcgl"] : ["_tcgl"];
  const subject = `The card ${quote(textAt(card, "name") ?? "without a name")}`;
  const unfit = (field: FieldPath, what: string, value: unknown, form: string) => {
    const has = isEmpty(value) ? `has no ${what}` : `has the ${what} ${quote(value)}`;
    return file.errorAt([...at, ...field], { message: `${subject} ${has}, so it cannot be filed.`, hint: form });
  };

  const { lang } = card;
  if (typeof lang !== "string" || !isLanguageTag(lang))
    throw unfit(["lang"], "language", lang, "Use a tag such as en-US.");

  const id = valueAt(card, "ext", "tcgl", "cardID");
  const home = splitCardId(card);
  if (!isEmpty(id) && !home) throw unfit([...tcgl, "cardID"], "cardID", id, "Use the form sv3-5_25_ph.");

  const key = valueAt(card, "ext", "tcgl", "key");
  const set = isEmpty(key) ? (fallbackSet ?? home?.set) : key;
  if (set === undefined) {
    const message = `${subject} does not say which set it is in.`;
    throw new UsageError(file.errorAt(at, { message, hint: "Give --set KEY." }).message);
  }
  if (typeof set !== "string" || !isSetKey(set)) throw unfit([...tcgl, "key"], "set key", set, `Use ${SET_KEY_FORM}.`);

  const names = home ? { name: home.name, otherName: home.name } : handTypedNames(card);
  if (!isPortableName(names.name) || !isPortableName(names.otherName)) {
    throw unfit(["collector_number", "numerator"], "number", printedNumber(card), "Use letters, digits and hyphens.");
  }
  return { card, set, lang, ...names, origin: file.path };
}
