import { hash } from "node:crypto";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import type { Ajv2020, ErrorObject, Options, ValidateFunction } from "ajv/dist/2020.js";
import { isObject, type JsonObject } from "../util/json/value.js";
import { lazy } from "../util/memo.js";
import { packageFile, packagePath } from "./package-file.js";

const FOLDER = packageFile("schema/");

/** Every schema by its file's name. Each call reads them afresh, so the caller may change them. */
export function readSchemas(): Map<string, JsonObject> {
  const names = readdirSync(FOLDER).filter((name) => name.endsWith(".schema.json"));
  return new Map(names.sort().map((name) => [name, readSchema(name)]));
}

export function readSchema(name: string): JsonObject {
  const schema: unknown = JSON.parse(readFileSync(new URL(name, FOLDER), "utf8"));
  if (!isObject(schema)) throw new Error(`schema/${name} is not a JSON Schema.`);
  return schema;
}

/** For a bundle's file, to which later tools may add keys without changing its format. */
export function allowingNewKeys(schema: JsonObject): JsonObject {
  const isDropped = (key: string, value: unknown) =>
    key === "$id" || (key === "additionalProperties" && value === false);
  const kept = Object.entries(schema).filter(([key, value]) => !isDropped(key, value));
  return Object.fromEntries(kept.map(([key, value]) => [key, isObject(value) ? allowingNewKeys(value) : value]));
}

// A test checks the schemas against the meta-schema, which would otherwise slow the start of every command.
// Ajv's optimizer would take a third of the time to compile, and does not make the checks faster.
const OPTIONS = { allowUnionTypes: true, validateSchema: false, meta: false, code: { optimize: false } };
// The only length that a schema asks for is 1, so characters need not be counted.
export const DECIDING = {
  ...OPTIONS,
  messages: false,
  strict: false,
  inlineRefs: false,
  unicode: false,
  logger: false,
} as const;

const require = createRequire(import.meta.url);
const loadAjv: (name: "ajv/dist/2020.js") => { Ajv2020: typeof Ajv2020 } = require;
const loadCheck: <T>(path: string) => ValidateFunction<T> = require;
const ajvWith = (options: Options) => lazy(() => new (loadAjv("ajv/dist/2020.js").Ajv2020)(options));
const [deciding, explaining] = [ajvWith(DECIDING), ajvWith({ ...OPTIONS, allErrors: true, verbose: true })];

/**
 * To compile the usual schemas would be a third of a quick command, so `npm run generate` does that. A check is named
 * after its schema's content, so one that is out of date is never used.
 */
export function compiledPath(schema: JsonObject): string {
  return `tools/generated/checks/${hash("sha256", JSON.stringify(schema)).slice(0, 16)}.cjs`;
}

export type Checked<T> = { valid: T; errors?: never } | { valid?: never; errors: ErrorObject[] };

/** A check against one self-contained schema, which is compiled on first use. `T` is the type generated from it. */
export function schemaCheck<T>(name: string, adapt = (schema: JsonObject) => schema): (value: unknown) => Checked<T> {
  const schema = lazy(() => adapt(readSchema(name)));
  // Nearly every value is valid, which is quicker to tell if no errors are gathered.
  const isValid = lazy(() => {
    const path = packagePath(compiledPath(schema()));
    return existsSync(path) ? loadCheck<T>(path) : deciding().compile<T>(schema());
  });
  const explain = lazy(() => explaining().compile(schema()));
  return (value) => {
    if (isValid()(value)) return { valid: value };
    return {
      get errors() {
        explain()(value);
        return explain().errors ?? [];
      },
    };
  };
}
