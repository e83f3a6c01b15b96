import { readSources } from "../../sources/malie/index.js";
import { fieldsOf, textAt, valueAt, withValueAt } from "../../util/json/value.js";
import type { Game } from "../game.js";
import { tcglText, type RawCard } from "./card.js";
import { compare } from "./compare.js";
import { extendSchemas } from "./declared.js";
import { details } from "./details.js";
import { editing } from "./editing/index.js";
import { exporter } from "./export.js";
import { faces } from "./face/index.js";
import { gameplayKey } from "./gameplay.js";
import { identify, merge } from "./identity.js";
import { nameInUpstreamId, printingOf } from "./names.js";
import { parseCard } from "./parse.js";
import { fitsPath, placeScore } from "./placement.js";
import { canonical, printCard } from "./print.js";
import { profiles } from "./profile.js";
import { table } from "./rows.js";
import { rules } from "./rules/index.js";
import { describeSet, printedCode } from "./set-facts.js";

/** The Pokémon TCG, in the malie.io export format. */
export const pokemon: Game<RawCard> = {
  id: "pokemon",
  extension: ".json",
  sourceExtensions: [".json", ".jsonl", ".ndjson"],
  parse: parseCard,
  print: printCard,
  fieldAt: (card, path) => valueAt(card, ...path),
  withFields: (card, edits) => edits.reduce((edited, { path, value }) => withValueAt(edited, path, value), card),
  rules,
  editing,
  profiles,
  details,
  faces,
  hasFixedNames: false,
  printingOf,
  fields: fieldsOf,
  compare,
  titleOf: (card) => textAt(card, "name"),
  upstreamId: (card) => tcglText(card, "cardID"),
  nameInUpstreamId,
  identify,
  fitsPath,
  placeScore,
  merge,
  gameplayKey,
  readSources,
  describeSet,
  printedCode,
  exporter,
  extendSchemas,
  table,
  record: canonical,
};
