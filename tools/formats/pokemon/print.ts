import { isList, isObject, printJson, type JsonObject } from "../../dataset/json/value.js";
import type { RawCard } from "./card.js";
import { withoutEmptyFields } from "./empty-fields.js";
import { cardShape, type Shape } from "./shape.js";

export function printCard(card: RawCard): string {
  return printJson(canonical(card));
}

/** The card as an export has it: keys in order, and no empty optional fields. */
export function canonical(card: RawCard): RawCard {
  const shape = cardShape();
  let order = [...shape.fields.keys()];
  if (card.card_type === "TRAINER") {
    // The one exception to the schema's order.
    order = order.map((key) => (key === "stage_text" ? "hp" : key === "hp" ? "stage_text" : key));
  }
  return orderKeys(withoutEmptyFields(card), shape, order);
}

/** Sorts the known keys among their own places. An unknown key stays where it is, so a newer export prints back whole. */
function orderKeys(object: JsonObject, shape: Shape, order = [...shape.fields.keys()]): JsonObject {
  const known = order.filter((key) => Object.hasOwn(object, key));
  const keys = Object.keys(object).map((key) => (shape.fields.has(key) ? (known.shift() ?? key) : key));
  return Object.fromEntries(keys.map((key) => [key, orderValue(object[key], shape.fields.get(key))]));
}

function orderValue(value: unknown, shape: Shape | undefined): unknown {
  if (!shape || shape.fields.size === 0) return value;
  if (isList(value)) return value.map((item) => orderValue(item, shape));
  return isObject(value) ? orderKeys(value, shape) : value;
}
