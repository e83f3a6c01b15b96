import type { Format } from "../../dataset/format.js";
import { fieldsOf } from "../../dataset/json/value.js";
import { parseCard, type RawCard } from "./card.js";
import { extendSchemas } from "./declared.js";
import { startExport } from "./export.js";
import { gameplayKey } from "./gameplay.js";
import { identify, merge } from "./identity.js";
import { readSources } from "./import/sources.js";
import { printingOf } from "./names.js";
import { fitsPath, placeScore } from "./placement.js";
import { printCard } from "./print.js";
import { emptyField } from "./rules/empty-field.js";
import { path } from "./rules/path.js";
import { schema } from "./rules/schema.js";
import { describeSet, printedCode } from "./set-facts.js";

/** The Pokémon TCG, in the malie.io export format. */
export const pokemon: Format<RawCard> = {
  id: "pokemon",
  extension: ".json",
  sourceExtensions: [".json", ".jsonl", ".ndjson"],
  parse: parseCard,
  print: printCard,
  rules: [schema, path, emptyField],
  printingOf,
  fields: fieldsOf,
  identify,
  fitsPath,
  placeScore,
  merge,
  gameplayKey,
  readSources,
  describeSet,
  printedCode,
  startExport,
  extendSchemas,
};
