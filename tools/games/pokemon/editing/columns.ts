import { unique } from "../../../util/collections.js";
import { fieldSchema } from "../../../util/json/schema-errors.js";
import { fieldsOf, isList, isObject, listAt, textAt, valueAt } from "../../../util/json/value.js";
import type { Columns } from "../../columns.js";
import type { RawCard } from "../card.js";
import { asText } from "../details.js";
import { BY_SOURCE } from "../identity.js";
import { scansOf } from "../scans.js";
import { cardSchema, cardShape, type Shape } from "../shape.js";
import { SHORTHANDS } from "./shorthands.js";

/** A row's id gives the language, and the rest is not on the card. */
const UNPRINTED: readonly string[] = ["lang", ...BY_SOURCE];

export const columns: Columns<RawCard> = {
  title: "name",
  fieldNamed,
  columnsOf(field, cards) {
    const fields = field === undefined ? cardShape().keys.filter((key) => !UNPRINTED.includes(key)) : [field];
    return fields.flatMap((it) => columnsIn(it, cards));
  },
  cellOf(card, column) {
    const value = valueAt(card, ...column.split("."));
    const shorthand = SHORTHANDS.get(column);
    if (shorthand) return shorthand.show(value);
    const isPlainList = isList(value) && value.every((item) => typeof item === "string" && !item.includes(","));
    return isPlainList ? value.join(", ") : asText(value);
  },
  entriesAround(card, column) {
    const [list, at] = column.split(".");
    if (list !== "text" || at === undefined) return undefined;
    const labels = listAt(card, list).map((entry) => textAt(entry, "name") ?? textAt(entry, "text") ?? "");
    return { list, labels, at: Number(at) };
  },
  complete,
  scanOf(card, links) {
    const { jpg, png } = scansOf(card, links);
    return jpg ?? png ?? links.image_large ?? links.image_small;
  },
};

function fieldNamed(header: string): string | undefined {
  const path: string[] = [];
  let shape: Shape | undefined = cardShape();
  for (const typed of header.split(/[./[\]]+/).filter(Boolean)) {
    const step = typed.trim().replace(/[\s-]+/g, "_");
    if (valueAt(fieldSchema(cardSchema(), path), "type") === "array") {
      if (!/^\d{1,2}$/.test(step)) return undefined;
      path.push(String(Number(step)));
      continue;
    }
    const key: string | undefined = shape?.keys.find((known) => known.toLowerCase() === step.toLowerCase());
    if (key === undefined && shape?.isOpen === false) return undefined;
    path.push(key ?? typed);
    shape = key === undefined ? undefined : shape?.fields.get(key);
  }
  return path.join(".") || undefined;
}

function columnsIn(field: string, cards: readonly RawCard[]): string[] {
  if (SHORTHANDS.has(field)) return [field];
  const path = field.split(".");
  if (BY_SOURCE.some((key) => key === path[0])) {
    const held = cards.flatMap((card) => [...fieldsOf(card).keys()].filter((it) => it.startsWith(`${field}.`)));
    return held.length > 0 ? unique(held) : [field];
  }
  const properties = valueAt(fieldSchema(cardSchema(), path), "properties");
  const entries = cards.reduce((most, card) => Math.max(most, listAt(card, "text").length), 1);
  const steps = field === "text" ? [...Array(entries).keys()] : isObject(properties) ? Object.keys(properties) : [];
  return steps.length > 0 ? steps.flatMap((step) => columnsIn(`${field}.${step}`, cards)) : [field];
}

function complete(card: RawCard): RawCard {
  const cardType = card.card_type ?? (card.stage === undefined ? undefined : "POKEMON");
  const kindOf = (entry: unknown) => {
    if (valueAt(entry, "cost") !== undefined) return { kind: "ATTACK" };
    return cardType === "POKEMON" || valueAt(entry, "name") !== undefined ? {} : { kind: "TEXT_BOX" };
  };
  const text = listAt(card, "text").map((entry) => (isObject(entry) ? { ...kindOf(entry), ...entry } : entry));
  return { ...card, ...(cardType ? { card_type: cardType } : {}), ...(text.length > 0 ? { text } : {}) };
}
