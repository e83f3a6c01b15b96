import { isList, isObject, textAt, type JsonObject } from "../util/json/value.js";

/** TypeScript types for the schemas, which are given by file name. A schema that one refers to must be among them. */
export async function declarationsOf(schemas: ReadonlyMap<string, JsonObject>): Promise<string> {
  const { compile } = await import("json-schema-to-typescript");
  const options = {
    bannerComment: "",
    ignoreMinAndMaxItems: true,
    style: { printWidth: 120, bracketSpacing: true },
  };
  const parts = ["// Generated from the JSON Schemas. Do not edit.\n"];
  for (const [name, schema] of schemas) parts.push(await compile(forTypes(schema, schemas), name, options));
  return parts.join("\n");
}

/** Drops the conditions, which types cannot say, and names the type of another file instead of repeating it. */
function forTypes(schema: JsonObject, all: ReadonlyMap<string, JsonObject>): JsonObject {
  const otherFile = all.get(textAt(schema, "$ref") ?? "");
  if (otherFile) return { tsType: otherFile.title };
  // A field that may hold anything would otherwise become an object.
  if (Object.keys(schema).join() === "description") return { ...schema, tsType: "unknown" };
  const convert = (value: unknown): unknown =>
    isList(value) ? value.map(convert) : isObject(value) ? forTypes(value, all) : value;
  const entries = Object.entries(schema).filter(([keyword]) => keyword !== "allOf");
  return Object.fromEntries(entries.map(([keyword, value]) => [keyword, convert(value)]));
}
