import { readSchema } from "../../io/schemas.js";
import { fieldSchema } from "../../util/json/schema-errors.js";
import { isObject, listAt, textAt, valueAt, type FieldPath } from "../../util/json/value.js";
import { lazy } from "../../util/memo.js";

export const CARD_SCHEMA = "pokemon-card.schema.json";

export const cardSchema = lazy(() => readSchema(CARD_SCHEMA));

/** What the schema says of an object's keys. A list has the shape of its items. */
export interface Shape {
  /** The known keys in the export's order, which is the order that the schema lists them in. */
  fields: Map<string, Shape>;
  required: unknown[];
  /** The same keys as a list. */
  keys: string[];
  /** Whether keys of others' making may stand here, as under `ext`. */
  isOpen: boolean;
}

export const cardShape = lazy(() => shapeAt([]));

function shapeAt(path: FieldPath): Shape {
  const schema = fieldSchema(cardSchema(), path);
  if (valueAt(schema, "type") === "array") return shapeAt([...path, 0]);
  const properties = valueAt(schema, "properties");
  const keys = isObject(properties) ? Object.keys(properties) : [];
  return {
    fields: new Map(keys.map((key) => [key, shapeAt([...path, key])])),
    keys,
    required: listAt(schema, "required"),
    isOpen: valueAt(schema, "additionalProperties") === true,
  };
}

/** The pattern that the schema sets for a field's text, if any. */
export function patternAt(path: FieldPath): RegExp | undefined {
  const pattern = textAt(fieldSchema(cardSchema(), path), "pattern");
  return pattern === undefined ? undefined : new RegExp(pattern, "u");
}

/** The values that the schema allows in a field, or in its items. */
export function knownValues(...path: FieldPath): unknown[] {
  const field = fieldSchema(cardSchema(), path);
  return valueAt(field, "type") === "array" ? knownValues(...path, 0) : listAt(field, "enum");
}

export function takesNumber(path: FieldPath): boolean {
  return valueAt(fieldSchema(cardSchema(), path), "type") === "integer";
}

/** Equal for "Stage 1" and "STAGE1", and for "Double Rare" and "DOUBLE_RARE". */
export function spellingOf(word: string): string {
  return word.toLowerCase().replace(/(?<=\w)[ _](?=\w)/g, "");
}
