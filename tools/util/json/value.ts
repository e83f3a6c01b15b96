import type { Fields } from "./fields.js";

export type JsonObject = Record<string, unknown>;

/** The keys and list positions that lead to a value. */
export type FieldPath = readonly (string | number)[];

export function isObject(value: unknown): value is JsonObject {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export function isList(value: unknown): value is unknown[] {
  return Array.isArray(value);
}

export function valueAt(value: unknown, ...path: FieldPath): unknown {
  return follow(value, path);
}

function follow(value: unknown, path: FieldPath): unknown {
  let current = value;
  for (const step of path) {
    if (isList(current)) current = current[Number(step)];
    else current = isObject(current) && Object.hasOwn(current, step) ? current[step] : undefined;
  }
  return current;
}

/** A copy with another value at a path. `undefined` removes the field, or the item of a list. */
export function withValueAt(object: JsonObject, path: FieldPath, value: unknown): JsonObject {
  const [key, ...rest] = path;
  if (key === undefined) return object;
  const replace = (old: unknown, steps: FieldPath): unknown => {
    if (steps.length === 0) return value;
    // The first item starts its list.
    if (old === undefined && String(steps[0]) === "0" && value !== undefined)
      return [replace(undefined, steps.slice(1))];
    if (!isList(old)) return withValueAt(isObject(old) ? old : {}, steps, value);
    const index = Number(steps[0]);
    const item = replace(old[index], steps.slice(1));
    return item === undefined ? old.toSpliced(index, 1) : old.toSpliced(index, 1, item);
  };
  const child = replace(valueAt(object, key), rest);
  return child === undefined ? omit(object, [String(key)]) : { ...object, [key]: child };
}

/** Several times as fast as `isDeepStrictEqual`. The `ignored` keys are those of the outermost object. */
export function isSameJson(a: unknown, b: unknown, ignored: readonly string[] = []): boolean {
  if (isList(a) && isList(b)) return a.length === b.length && a.every((item, at) => isSameJson(item, b[at]));
  if (!isObject(a) || !isObject(b)) return a === b;
  for (const key in b) if (!Object.hasOwn(a, key) && !ignored.includes(key)) return false;
  for (const key in a) if (a[key] !== b[key] && !isSameJson(a[key], b[key]) && !ignored.includes(key)) return false;
  return true;
}

/** Whether two paths lead to the same field, or one leads into the other. */
export function overlaps(a: FieldPath, b: FieldPath): boolean {
  return a.every((step, index) => index >= b.length || String(step) === String(b[index]));
}

/** The text at a path, unless there is none or it is empty. */
export function textAt(value: unknown, ...path: FieldPath): string | undefined {
  const found = follow(value, path);
  return typeof found === "string" && found !== "" ? found : undefined;
}

/** The items of the list at a path, or none if there is no list. */
export function listAt(value: unknown, ...path: FieldPath): unknown[] {
  const found = follow(value, path);
  return isList(found) ? found : [];
}

export function isEmpty(value: unknown): boolean {
  if (typeof value !== "object" || value === null) return value === undefined || value === null || value === "";
  return Object.values(value).every(isEmpty);
}

export function omit(object: JsonObject, keys: readonly string[]): JsonObject {
  return Object.fromEntries(Object.entries(object).filter(([key]) => !keys.includes(key)));
}

/** Every value that is not empty, by dotted path. A list of plain values, such as a cost, counts as one value. */
export function fieldsOf(object: JsonObject): Fields {
  const fields = new Map<string, unknown>();
  const visit = (value: unknown, path: string) => {
    if (isObject(value)) for (const key in value) visit(value[key], `${path}.${key}`);
    else if (isList(value) && value.some((item) => typeof item === "object")) {
      for (const [index, item] of value.entries()) visit(item, `${path}.${index}`);
    } else if (!isEmpty(value)) fields.set(path, value);
  };
  for (const key in object) visit(object[key], key);
  return fields;
}

/** The layout of every JSON file that the tools write, which is also that of Prettier's json-stringify parser. */
export function printJson(value: unknown): string {
  return `${JSON.stringify(value, null, 2)}\n`;
}

/** A field and a value for it. `undefined` stands for a field that is not there. */
export interface FieldValue {
  path: FieldPath;
  value: unknown;
}

/** Whether the value at a path passes a test. A list on the way stands for all its items, and takes a step. */
export function someAt(part: unknown, path: FieldPath, test: (value: unknown) => boolean, depth = 0): boolean {
  const step = path[depth];
  if (part === undefined || step === undefined) return part !== undefined && test(part);
  if (isList(part)) return part.some((item) => someAt(item, path, test, depth + 1));
  return isObject(part) && someAt(part[step], path, test, depth + 1);
}
