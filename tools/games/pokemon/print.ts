import { isList, isObject, printJson, valueAt, type FieldPath, type JsonObject } from "../../util/json/value.js";
import { lazy } from "../../util/memo.js";
import type { RawCard } from "./card.js";
import { withoutEmptyFields } from "./empty-fields.js";
import { cardShape, type Shape } from "./shape.js";

export function printCard(card: RawCard): string {
  return printJson(canonical(card));
}

/** The card as an export has it: keys in order, and no empty optional fields. */
export function canonical(card: RawCard): RawCard {
  return inExportOrder(withoutEmptyFields(card));
}

/** Some fields of a card as they will be read from its file, so with no key that is undefined. */
export function asRead(fields: RawCard): RawCard {
  return canonical(definedIn(fields));
}

function definedIn(object: JsonObject): JsonObject {
  const defined: JsonObject = {};
  for (const key in object) if (object[key] !== undefined) defined[key] = definedValue(object[key]);
  return defined;
}

function definedValue(value: unknown): unknown {
  return isList(value) ? value.map(definedValue) : isObject(value) ? definedIn(value) : value;
}

export function inExportOrder(card: RawCard): RawCard {
  return isInOrder(card, shapeOf(card)) ? card : orderKeys(card, shapeOf(card));
}

/** The first key that is out of the export's order, and the key that belongs in its place. */
export function misplacedKey(card: RawCard): { path: FieldPath; expected: string } | undefined {
  return misplacedIn(card, shapeOf(card), []);
}

function misplacedIn(value: unknown, shape: Shape | undefined, path: FieldPath): ReturnType<typeof misplacedKey> {
  if (!shape || typeof value !== "object" || value === null || isInOrder(value, shape)) return undefined;
  const ordered = isObject(value) ? orderedKeys(value, shape) : undefined;
  for (const [index, key] of Object.keys(value).entries()) {
    const expected = ordered?.[index] ?? key;
    if (expected !== key) return { path: [...path, key], expected };
    const inner = misplacedIn(valueAt(value, key), ordered ? shape.fields.get(key) : shape, [...path, key]);
    if (inner) return inner;
  }
  return undefined;
}

/** Nearly every card is, so this spares them the work of ordering. */
function isInOrder(value: unknown, shape: Shape | undefined): boolean {
  if (!shape || shape.keys.length === 0) return true;
  if (!isObject(value)) return !isList(value) || value.every((item) => isInOrder(item, shape));
  let place = 0;
  for (const key in value) {
    const found = shape.keys.indexOf(key, place);
    if (found !== -1) place = found + 1;
    else if (shape.fields.has(key)) return false;
    const child = value[key];
    if (typeof child === "object" && !isInOrder(child, shape.fields.get(key))) return false;
  }
  return true;
}

/** The one exception to the schema's order: a Trainer has `hp` before `stage_text`. */
const trainerShape = lazy((): Shape => {
  const fields = [...cardShape().fields];
  const at = fields.findIndex(([key]) => key === "stage_text");
  const swapped = new Map(fields.toSpliced(at, 2, ...fields.slice(at, at + 2).reverse()));
  return { ...cardShape(), fields: swapped, keys: [...swapped.keys()] };
});

function shapeOf(card: RawCard): Shape {
  return card.card_type === "TRAINER" ? trainerShape() : cardShape();
}

/** Sorts the known keys among their own places. An unknown key stays where it is, so a newer export prints back whole. */
function orderedKeys(object: JsonObject, shape: Shape): string[] {
  const known = shape.keys.filter((key) => Object.hasOwn(object, key));
  const keys = Object.keys(object);
  return keys.length === known.length
    ? known
    : keys.map((key) => (shape.fields.has(key) ? (known.shift() ?? key) : key));
}

function orderKeys(object: JsonObject, shape: Shape): JsonObject {
  const keys = orderedKeys(object, shape);
  return Object.fromEntries(keys.map((key) => [key, orderValue(object[key], shape.fields.get(key))]));
}

function orderValue(value: unknown, shape: Shape | undefined): unknown {
  if (!shape || typeof value !== "object" || isInOrder(value, shape)) return value;
  if (isList(value)) return value.map((item) => orderValue(item, shape));
  return isObject(value) ? orderKeys(value, shape) : value;
}
