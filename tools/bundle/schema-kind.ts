import { extendSchemas } from "../games/pokemon/declared.js";
import { readSchemas } from "../io/schemas.js";
import { printJson } from "../util/json/value.js";
import { declarationsOf } from "./declarations.js";
import type { Kind } from "./kind.js";

/** The JSON Schemas and their TypeScript types, widened by the values that sets declare. */
export const schemaKind: Kind = {
  async ofAll({ indexes }) {
    const schemas = readSchemas();
    const infos = indexes.map(({ info }) => info);
    extendSchemas(schemas, infos);
    return [
      ...[...schemas].map(([name, schema]) => ({ name, content: printJson(schema), records: null })),
      { name: "cardstock.d.ts", content: await declarationsOf(schemas), records: null },
    ];
  },
};
