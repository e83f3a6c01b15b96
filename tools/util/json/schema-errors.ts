import type { ErrorObject } from "ajv";
import { groupBy, uniqueBy } from "../collections.js";
import type { Explanation } from "../problem.js";
import { capitalize, listOf, nearestWord, quote } from "../wording.js";
import { advise, explainValue } from "./value-errors.js";
import { isEmpty, isObject, listAt, textAt, valueAt, type FieldPath } from "./value.js";

export interface SchemaProblem extends Explanation {
  path: FieldPath;
  part: "key" | "value";
  keyword: string;
}

export interface Subject {
  schema: unknown;
  /** The content as the file has it, empty fields included. */
  written: unknown;
  /** Names a field for a message, such as `"cost" of the attack "Nibble"`. */
  nameOf?: (path: FieldPath) => string;
}

/** One of Ajv's errors, with the field that it is about and the titled `if`/`then` that raised it, if any. */
interface Violation {
  error: ErrorObject;
  path: FieldPath;
  condition: ErrorObject | undefined;
}

export function dottedName(path: FieldPath): string {
  return path.length === 0 ? "the file's content" : quote(path.join("."));
}

/** Turns Ajv's errors into one plain explanation for each mistake. */
export function explainSchemaErrors(errors: readonly ErrorObject[], subject: Subject): SchemaProblem[] {
  const violations = withoutEchoes(errors.flatMap((error, index) => violationOf(error, errors.slice(index + 1))));
  return [...groupBy(violations, ({ condition }) => condition)].flatMap(([condition, group]) => {
    const whole = condition && explainWrongKind(condition, group);
    return whole ? [whole] : group.map((violation) => explain(violation, subject));
  });
}

function pathOf(pointer: string): string[] {
  const steps = pointer.split("/").slice(1);
  return steps.map((step) => step.replaceAll("~1", "/").replaceAll("~0", "~"));
}

function violationOf(error: ErrorObject, later: readonly ErrorObject[]): Violation[] {
  if (error.keyword === "if") return [];
  const key = valueAt(error.params, "missingProperty") ?? valueAt(error.params, "additionalProperty");
  // Ajv follows the errors of a `then` with one for its `if`.
  const next = later.find(({ keyword }) => keyword === "if");
  const isItsIf =
    next &&
    error.schemaPath.startsWith(next.schemaPath.replace(/if$/, "then/")) &&
    `${error.instancePath}/`.startsWith(`${next.instancePath}/`);
  const path = [...pathOf(error.instancePath), ...(typeof key === "string" ? [key] : [])];
  return [{ error, path, condition: isItsIf ? next : undefined }];
}

/** Keeps the first violation of each field, and drops those that only follow from another. */
function withoutEchoes(violations: Violation[]): Violation[] {
  const idOf = (path: FieldPath) => `${path.join("\n")}\n`;
  const meant = violations.flatMap(({ error, path }) => {
    const key = error.keyword === "additionalProperties" ? intendedKey(error) : undefined;
    return key === undefined ? [] : [idOf([...path.slice(0, -1), key])];
  });
  const forbidden = violations.filter(isForbidden).map(({ path }) => idOf(path));
  const isEcho = (violation: Violation) => {
    const { error, path } = violation;
    if (error.keyword === "required" && meant.includes(idOf(path))) return true;
    // A misspelt field can also trip a condition that applies in that field's absence.
    const absent = textAt(violation.condition?.parentSchema, "if", "not", "required", 0);
    if (absent && meant.includes(idOf([...path.slice(0, -1), absent]))) return true;
    return !isForbidden(violation) && forbidden.some((field) => idOf(path).startsWith(field));
  };
  const kept = violations.filter((violation) => !isEcho(violation));
  return uniqueBy(kept, ({ path }) => idOf(path));
}

function isForbidden({ error }: Violation): boolean {
  return error.keyword === "false schema";
}

function knownKeys(error: ErrorObject): string[] {
  const properties = valueAt(error.parentSchema, "properties");
  return isObject(properties) ? Object.keys(properties) : [];
}

function intendedKey(error: ErrorObject): string | undefined {
  const unused = knownKeys(error).filter((key) => valueAt(error.data, key) === undefined);
  return nearestWord(textAt(error.params, "additionalProperty") ?? "", unused);
}

/** When several fields are wrong for one kind of thing, the likely mistake is the field that says which kind it is. */
function explainWrongKind(condition: ErrorObject, group: Violation[]): SchemaProblem | undefined {
  const key = textAt(condition.parentSchema, "if", "required", 0);
  const extra = group.filter(isForbidden);
  if (key === undefined || extra.length === 0 || (extra.length === 1 && group.length < 3)) return undefined;
  const names = (some: Violation[]) => listOf(some.map(({ path }) => quote(path.at(-1))));
  const missing = group.filter(({ error }) => error.keyword === "required");
  const needs = missing.length > 0 ? `, and needs ${names(missing)}` : "";
  return {
    path: [...pathOf(condition.instancePath), key],
    part: "value",
    keyword: "if",
    message: `${quote(key)} is ${quote(valueAt(condition.data, key))}, but ${titleOf(condition)} cannot have ${names(extra)}${needs}.`,
    hint: `Correct ${quote(key)} if it is wrong. Otherwise change those fields.`,
  };
}

function titleOf(condition: ErrorObject | undefined): string {
  return textAt(condition?.parentSchema, "title") ?? "";
}

function explain({ error, path, condition }: Violation, subject: Subject): SchemaProblem {
  const name = (subject.nameOf ?? dottedName)(path);
  const kind = titleOf(condition);
  const problem = (part: SchemaProblem["part"], { message, hint }: Explanation): SchemaProblem => {
    return { path, part, keyword: error.keyword, message: capitalize(message), ...(hint ? { hint } : {}) };
  };

  switch (error.keyword) {
    case "required": {
      const state = valueAt(subject.written, ...path) === undefined ? "missing" : "empty";
      const field = fieldSchema(subject.schema, path);
      const example = listAt(field, "examples")[0];
      const sample = isEmpty(example) ? "" : ` For example: ${quote(path.at(-1))}: ${quote(example)}`;
      return problem("key", {
        message: `${name} is ${state}${kind ? `, but ${kind} needs it` : ""}.`,
        hint: advise(state === "missing" ? "Add it" : "Fill it in", `${textAt(field, "description") ?? ""}${sample}`),
      });
    }
    case "additionalProperties": {
      const intended = intendedKey(error);
      const known = listOf(knownKeys(error), "and", 30);
      const hint = intended ? `Did you mean ${quote(intended)}?` : `Remove it. The fields allowed here are ${known}.`;
      return problem("key", { message: `${name} is not a known field.`, hint });
    }
    case "false schema":
      return problem("key", { message: `${name} does not belong on ${kind}.`, hint: "Remove it." });
    default:
      return problem("value", explainValue(error, name, kind));
  }
}

/** The part of a schema that describes the field at a path. */
export function fieldSchema(schema: unknown, path: FieldPath): unknown {
  const follow = (part: unknown) => {
    const reference = textAt(part, "$ref");
    return reference === undefined ? part : valueAt(schema, ...pathOf(reference));
  };
  let part = schema;
  for (const step of path) {
    part = follow(valueAt(part, "properties", step) ?? valueAt(part, "items") ?? valueAt(part, "additionalProperties"));
  }
  return part;
}
