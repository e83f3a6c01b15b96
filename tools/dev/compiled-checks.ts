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
  const ofCards = ORIGINS.map((origin): [string, JsonObject] => {
    const demands = demandsOn({ origin, hasGaps: origin === "community", era: "today", eras: ["today"] });
    return [CARD_SCHEMA, withDemands(allowAnyDeclared(readSchema(CARD_SCHEMA)), demands)];
  });
  const others = BOOKKEEPING.map((name): [string, JsonObject] => [
    `${name}.schema.json`,
    readSchema(`${name}.schema.json`),
  ]);
  return Promise.all(
    [...others, ...ofCards].map(async ([name, schema]): Promise<[string, string]> => {
      const ajv = new Ajv2020({ ...DECIDING, code: { source: true } });
      const { code } = await transform(standalone.default(ajv, ajv.compile(schema)), { minify: true, lineLimit: 200 });
      return [compiledPath(schema), `// Generated from schema/${name} by \`npm run generate\`. Do not edit.\n${code}`];
    }),
  );
}
