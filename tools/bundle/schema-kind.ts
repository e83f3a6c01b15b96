import { games } from "../games/index.js";
import { readSchemas } from "../io/schemas.js";
import { printJson } from "../util/json/value.js";
import { declarationsOf } from "./declarations.js";
import type { Kind } from "./kind.js";

/** The JSON Schemas and their TypeScript types, widened by the values that sets declare. */
export const schemaKind: Kind = {
  effort: 1,
  async ofAll({ infos }) {
    const schemas = readSchemas();
    for (const game of games) game.artifacts.extendSchemas?.(schemas, infos);
    return [
      ...[...schemas].map(([name, schema]) => ({ name, content: printJson(schema), records: null })),
      { name: "cardstock.d.ts", content: await declarationsOf(schemas), records: null },
    ];
  },
};
