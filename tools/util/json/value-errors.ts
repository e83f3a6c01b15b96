import type { ErrorObject } from "ajv";
import type { Explanation } from "../problem.js";
import { listOf, nearestWord, quote } from "../wording.js";
import { isEmpty, isList, isObject, listAt, textAt, valueAt } from "./value.js";

const TYPE_NAMES: Record<string, string> = {
  array: "a list in [ ]",
  boolean: "true or false",
  integer: "a whole number",
  null: "null",
  object: "a group of fields in { }",
  string: "text in quotes",
};

/** Characters that people type for signs that their keyboard lacks, and the reverse. */
export const LOOKALIKES: Record<string, string> = {
  x: "×",
  X: "×",
  "*": "×",
  "✕": "×",
  "✖": "×",
  "−": "-",
  "–": "-",
  "—": "-",
};

/** Explains a value that breaks its schema. `kind` names the kind of card or text that the limit is for, if any. */
export function explainValue(error: ErrorObject, name: string, kind: string): Explanation {
  const { data, parentSchema, params } = error;
  const description = textAt(parentSchema, "description") ?? "";
  const example = listAt(parentSchema, "examples")[0];
  const help = `${description}${example === undefined ? "" : ` For example: ${quote(example)}`}`.trim();

  if (isEmpty(data)) return { message: `${name} is empty.`, hint: advise("Fill it in", help) };
  switch (error.keyword) {
    case "type":
      return explainType(data, name, [error.schema].flat().map(String), help);
    case "enum":
      return explainEnum(data, name, listAt(params, "allowedValues"), kind);
    case "minimum":
      return { message: `${name} is ${quote(data)}, but cannot be less than ${quote(error.schema)}.`, hint: help };
    case "uniqueItems": {
      const repeated = valueAt(data, Number(valueAt(params, "i")));
      return { message: `${name} lists ${quote(repeated)} twice.`, hint: "Remove one of them." };
    }
    default:
      return { message: `${name} cannot be ${quote(data)}.`, hint: help };
  }
}

/** An instruction, followed by the schema's description of the field if it has one. */
export function advise(instruction: string, help: string): string {
  return help === "" ? `${instruction}.` : `${instruction}: ${help.charAt(0).toLowerCase()}${help.slice(1)}`;
}

function explainType(data: unknown, name: string, types: string[], help: string): Explanation {
  const expected = types.map((type) => TYPE_NAMES[type] ?? type);
  const found = isList(data) ? "a list" : isObject(data) ? "a group of fields" : quote(data);
  const message = `${name} must be ${listOf(expected, "or")}, but is ${found}.`;
  if (types.includes("integer") && typeof data === "string" && /^\d+$/.test(data)) {
    return { message, hint: `Write it without quotes: ${Number(data)}` };
  }
  if (types.includes("array") && typeof data === "string" && /^[A-Z_]+$/.test(data)) {
    return { message, hint: `Write it as a list: [${quote(data)}]` };
  }
  return { message, hint: help };
}

function explainEnum(data: unknown, name: string, allowed: unknown[], kind: string): Explanation {
  const words = allowed.map(String);
  const typed = String(data);
  const intended = words.find((word) => word === valueAt(LOOKALIKES, typed)) ?? nearestWord(typed, words);
  const choices = listOf(allowed.map(quote), "or", 16);
  return {
    message: `${name} cannot be ${quote(data)}${kind ? ` on ${kind}` : ""}.`,
    hint: intended === undefined ? `Use ${choices}.` : `Did you mean ${quote(intended)}?`,
  };
}
