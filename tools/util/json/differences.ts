import { isDeepStrictEqual } from "node:util";
import { unique } from "../collections.js";
import { isList, isObject, valueAt, type FieldPath } from "./value.js";

/** `undefined` stands for a field that is not there. */
export interface ValueChange {
  path: FieldPath;
  before: unknown;
  after: unknown;
}

/**
 * The deepest places at which two JSON values differ. A list of plain values, such as a cost, is one value. So is a list
 * whose length changed, since its items no longer line up.
 */
export function valueChanges(before: unknown, after: unknown, path: FieldPath = []): ValueChange[] {
  if (isDeepStrictEqual(before, after)) return [];
  const steps = commonSteps(before, after);
  if (!steps) return [{ path, before, after }];
  return steps.flatMap((step) => valueChanges(valueAt(before, step), valueAt(after, step), [...path, step]));
}

function commonSteps(before: unknown, after: unknown): FieldPath | undefined {
  if (isObject(before) && isObject(after)) return unique([...Object.keys(after), ...Object.keys(before)]);
  const linesUp = isList(before) && isList(after) && before.length === after.length && after.every(isObject);
  return linesUp ? [...after.keys()] : undefined;
}

/** A change as reports give it. An absent value is null. */
export interface EditedField {
  field: string;
  before: unknown;
  after: unknown;
}

export function editedField({ path, before, after }: ValueChange): EditedField {
  return { field: path.join("."), before: before ?? null, after: after ?? null };
}

/** A path as RFC 6901 writes it. */
export function pointerTo(path: FieldPath): string {
  return path.map((step) => `/${String(step).replaceAll("~", "~0").replaceAll("/", "~1")}`).join("");
}
