import { Ajv2020 } from "ajv/dist/2020.js";
import standalone from "ajv/dist/standalone/index.js";
import { transform } from "esbuild";
import { allowAnyDeclared } from "../games/pokemon/declared.js";
import { demandsOn, withDemands } from "../games/pokemon/narrow-schema.js";
import { CARD_SCHEMA } from "../games/pokemon/shape.js";
import { compiledPath, DECIDING, readSchema } from "../io/schemas.js";
import type { JsonObject } from "../util/json/value.js";

const BOOKKEEPING = ["set", "links", "upstream", "snapshot", "redirects", "sources", "legality-rules"];
const ORIGINS = ["community", "official", "typed"] as const;

/** The checks that nearly every command needs, by their path from the repository's root. */
export function compiledChecks(): Promise<[string, string][]> {
  const ofCards = ORIGINS.map((origin) => {
    const demands = demandsOn({ origin, hasGaps: origin === "community", era: "today", eras: ["today"] });
    return compiled(withDemands(allowAnyDeclared(readSchema(CARD_SCHEMA)), demands));
  });
  return Promise.all([...BOOKKEEPING.map((name) => compiled(readSchema(`${name}.schema.json`))), ...ofCards]);
}

async function compiled(schema: JsonObject): Promise<[string, string]> {
  const ajv = new Ajv2020({ ...DECIDING, code: { source: true } });
  const { code } = await transform(standalone.default(ajv, ajv.compile(schema)), { minify: true, lineLimit: 200 });
  return [compiledPath(schema), `// Generated from schema/ by \`npm run generate\`. Do not edit.\n${code}`];
}
