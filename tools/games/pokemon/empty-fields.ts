import { isEmpty, isList, isObject, withValueAt, type FieldPath } from "../../util/json/value.js";
import type { RawCard } from "./card.js";
import { cardShape, type Shape } from "./shape.js";

/** The optional fields that are written but empty, which means the same as leaving them out. */
export function emptyFields(card: RawCard): FieldPath[] {
  return emptyIn(card, cardShape()) ?? [];
}

/** Paths are built on the way back, since nearly every card has none. */
function emptyIn(value: unknown, shape: Shape): FieldPath[] | undefined {
  if (shape.isOpen || shape.keys.length === 0) return undefined;
  let found: FieldPath[] | undefined;
  if (isList(value)) {
    for (let index = 0; index < value.length; index++) {
      const inner = emptyIn(value[index], shape);
      if (inner) (found ??= []).push(...inner.map((path) => [index, ...path]));
    }
  } else if (isObject(value)) {
    for (const key in value) {
      const child = value[key];
      const field = typeof child === "object" || !child ? shape.fields.get(key) : undefined;
      if (!field) continue;
      const inner = holdsNothing(child, field) && !shape.required.includes(key) ? [[]] : emptyIn(child, field);
      if (inner) (found ??= []).push(...inner.map((path) => [key, ...path]));
    }
  }
  return found;
}

/** A key that we do not know is content even when its value is empty, and so is an item of a list. */
function holdsNothing(value: unknown, shape: Shape): boolean {
  if (isList(value)) return value.length === 0;
  if (!isObject(value)) return isEmpty(value);
  for (const key in value) {
    const field = shape.fields.get(key);
    if (!field || !holdsNothing(value[key], field)) return false;
  }
  return true;
}

export function withoutEmptyFields(card: RawCard): RawCard {
  return emptyFields(card).reduce((rest, path) => withValueAt(rest, path, undefined), card);
}
