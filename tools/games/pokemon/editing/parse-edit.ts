import { doubtIn } from "../../../dataset/stored-file.js";
import { UsageError } from "../../../util/errors.js";
import { parseJson } from "../../../util/json/parse.js";
import { fieldSchema } from "../../../util/json/schema-errors.js";
import { LOOKALIKES } from "../../../util/json/value-errors.js";
import { isObject, listAt, textAt, valueAt, type FieldPath, type FieldValue } from "../../../util/json/value.js";
import { count, listOf, nearestWord, quote } from "../../../util/wording.js";
import type { RawCard } from "../card.js";
import { cardSchema, knownValues, spellingOf } from "../shape.js";
import { asFixedValue } from "./label.js";
import { creditFor, SHORTHANDS } from "./shorthands.js";

const schemaAt = (path: FieldPath) => fieldSchema(cardSchema(), path);

/** The schema says what a text stands for, so that `025` stays text in a numerator and `30` is a number in a damage. */
export function parseEdit(card: RawCard, path: FieldPath, text: string): FieldValue {
  for (const [depth, step] of path.entries()) requireStep(card, path.slice(0, depth), String(step));
  if (text === "" || text === "null") return { path, value: undefined };
  const field = path.join(".");
  const shorthand = SHORTHANDS.get(field);
  if (!shorthand || /^\s*\{/.test(text)) return { path, value: valueOf(path, text) };
  const isListOfNames = field === "artists" && /^\s*\[/.test(text);
  const held = card[field];
  return { path, value: isListOfNames ? creditFor(listAt(jsonOf(path, text)), held) : shorthand.read(text, held) };
}

function requireStep(card: RawCard, parent: FieldPath, step: string): void {
  const schema = schemaAt(parent);
  const refuse = (reason: string) => new UsageError(`A card has no ${quote([...parent, step].join("."))}. ${reason}`);
  if (valueAt(schema, "type") === "array") {
    const { length } = listAt(card, ...parent);
    if (/^(0|[1-9]\d*)$/.test(step) && Number(step) <= length) return;
    throw refuse(`Its ${quote(parent.join("."))} is a list of ${count(length, "item")}, numbered from 0.`);
  }
  if (!isObject(schema) || schema.additionalProperties === true) return;
  const keys = keysAt(parent);
  // A field that should not be there can still be removed.
  if (keys.includes(step) || valueAt(card, ...parent, step) !== undefined) return;
  if (keys.length === 0) throw refuse(`${quote(parent.join("."))} is a single value.`);
  const meant = nearestWord(step, keys);
  throw refuse(meant ? `Did you mean ${quote(meant)}?` : `The fields there are ${listOf(keys, "and", 30)}.`);
}

function keysAt(path: FieldPath): string[] {
  const properties = valueAt(schemaAt(path), "properties");
  return isObject(properties) ? Object.keys(properties) : [];
}

function valueOf(path: FieldPath, text: string): unknown {
  switch (valueAt(schemaAt(path), "type")) {
    case "integer":
      return /^-?\d{1,15}$/.test(text) ? Number(text) : text;
    case "array":
      return /^\s*[[{]/.test(text) ? jsonOf(path, text) : itemsIn(path, text).map((it) => valueOf([...path, 0], it));
    case "object":
      if (/^\s*\{/.test(text)) return jsonOf(path, text);
      throw new UsageError(
        `${quote(path.join("."))} is a group. Set ${listOf([...keysAt(path).map((key) => [...path, key].join(".")), "all of it as JSON"], "or")}.`,
      );
    default:
      // People know these from the files' labels.
      if (path[0] === "stamps" || path[0] === "print_run") return asFixedValue(text);
      // No card has a backslash, and few shells make a line break easy to type.
      return knownValues(...path).length > 0 ? (knownValueFor(path, text) ?? text) : text.replaceAll("\\n", "\n");
  }
}

/** Findings write a cost as "Fire Colorless", so fixed values need no commas. */
function itemsIn(path: FieldPath, text: string): string[] {
  return text.split(",").flatMap((item) => {
    const words = item.trim().split(/\s+/);
    return !knownValueFor(path, item) && words.every((word) => knownValueFor(path, word)) ? words : item.trim();
  });
}

function knownValueFor(path: FieldPath, text: string): string | undefined {
  const meant = spellingOf(textAt(LOOKALIKES, text) ?? text.trim());
  return knownValues(...path)
    .map(String)
    .find((value) => spellingOf(value) === meant);
}

function jsonOf(path: FieldPath, text: string): unknown {
  const parsed = parseJson(text);
  const doubt = doubtIn(parsed);
  if (!doubt) return parsed.value;
  throw new UsageError(`The value for ${quote(path.join("."))} is not JSON (column ${doubt.column}): ${doubt.message}`);
}
