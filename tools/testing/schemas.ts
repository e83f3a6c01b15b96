import { Ajv2020 } from "ajv/dist/2020.js";
import { ndjsonRows } from "./tables.js";

/** Checks every JSON file and row in a bundle against the schema published with it, as a consumer would. */
export function schemaViolations(space, folder = "dist") {
  const names = space.list(folder).filter((name) => name.endsWith(".json"));
  const isSchema = (name) => name.endsWith(".schema.json");
  const schemas = names.filter(isSchema).map((name) => space.json(`${folder}/${name}`));
  const ajv = new Ajv2020({ schemas, allowUnionTypes: true, strictTypes: true });
  const badRows = ["pokemon", "duels"].flatMap((game) =>
    ndjsonRows(space.path(`${folder}/${game}.ndjson.gz`)).flatMap((row) =>
      ajv.validate(`${game}-row.schema.json`, row) ? [] : `${row.id}: ${ajv.errorsText()}`,
    ),
  );
  return names
    .filter((name) => !isSchema(name))
    .flatMap((name) => {
      const kind =
        name === "index.json" ? "pokemon-index" : name.split(".").length > 2 ? "pokemon-export" : name.slice(0, -5);
      return ajv.validate(`${kind}.schema.json`, space.json(`${folder}/${name}`)) ? [] : `${name}: ${ajv.errorsText()}`;
    })
    .concat(badRows);
}
