// Half of the obvious alternative: Ajv over every card file.

import { readdirSync, readFileSync } from "node:fs";
import { argv, stdout } from "node:process";
import { URL } from "node:url";
import { Ajv2020 } from "ajv/dist/2020.js";

const readJson = (path) => JSON.parse(readFileSync(path, "utf8"));
const schema = readJson(new URL("../../../schema/pokemon-card.schema.json", import.meta.url));
const isValid = new Ajv2020({ allErrors: true, allowUnionTypes: true }).compile(schema);
const cards = readdirSync(argv[2], { recursive: true }).filter(
  (path) => path.endsWith(".json") && path.split(/[\\/]/).length === 3,
);
stdout.write(`${cards.filter((path) => !isValid(readJson(`${argv[2]}/${path}`))).length} files break the schema.\n`);
