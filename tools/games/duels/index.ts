import { readSources, SOURCE_EXTENSIONS } from "../../sources/duels-mod/index.js";
import type { Game } from "../game.js";
import { EXTENSION, type DuelsCard } from "./card.js";
import { compare } from "./compare.js";
import { withFields } from "./edit.js";
import { editing } from "./editing/index.js";
import { faces } from "./face/index.js";
import { fieldAt, fieldsOf } from "./fields.js";
import { fitsPath, gameplayKey, identify, merge } from "./identity.js";
import { parseCard } from "./parse.js";
import { details, profiles, titleOf } from "./profile.js";
import { tagReference } from "./reference.js";
import { table } from "./rows.js";
import { rules } from "./rules/index.js";
import { packMod, wadName } from "./wad/mod.js";
import { storedForm } from "./xml/prolog.js";

/** Magic: Duels of the Planeswalkers, in the game's own CARD_V2 format. */
export const duels: Game<DuelsCard> = {
  id: "duels",
  extension: EXTENSION,
  sourceExtensions: SOURCE_EXTENSIONS,
  parse: parseCard,
  print: ({ source }) => storedForm(source),
  fieldAt,
  withFields,
  rules,
  editing,
  profiles,
  details,
  faces,
  hasFixedNames: true,
  printingOf: (name) => name,
  fields: fieldsOf,
  compare,
  titleOf,
  upstreamId: () => undefined,
  identify,
  fitsPath,
  merge,
  gameplayKey,
  readSources,
  archive: { kind: "wad", nameOf: wadName, pack: packMod },
  table,
  record: ({ source }) => storedForm(source),
  reference: tagReference,
};
