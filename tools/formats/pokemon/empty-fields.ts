import { isEmpty, isList, isObject, withValueAt, type FieldPath } from "../../dataset/json/value.js";
import type { RawCard } from "./card.js";
import { cardShape, type Shape } from "./shape.js";

/** The optional fields that are written but empty, which means the same as leaving them out. */
export function emptyFields(card: RawCard): FieldPath[] {
  const found: FieldPath[] = [];
  const visit = (value: unknown, shape: Shape, path: FieldPath) => {
    if (shape.isOpen || shape.fields.size === 0) return;
    if (isList(value)) for (const [index, item] of value.entries()) visit(item, shape, [...path, index]);
    if (!isObject(value)) return;
    for (const [key, child] of Object.entries(value)) {
      const field = shape.fields.get(key);
      if (!field) continue;
      if (!shape.required.includes(key) && holdsNothing(child, field)) found.push([...path, key]);
      else visit(child, field, [...path, key]);
    }
  };
  visit(card, cardShape(), []);
  return found;
}

/** A key that we do not know is content even when its value is empty, and so is an item of a list. */
function holdsNothing(value: unknown, shape: Shape): boolean {
  if (isList(value)) return value.length === 0;
  if (!isObject(value)) return isEmpty(value);
  return Object.entries(value).every(([key, child]) => {
    const field = shape.fields.get(key);
    return field !== undefined && holdsNothing(child, field);
  });
}

export function withoutEmptyFields(card: RawCard): RawCard {
  return emptyFields(card).reduce((rest, path) => withValueAt(rest, path, undefined), card);
}
