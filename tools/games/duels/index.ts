import type { Game } from "../game.js";
import { EXTENSION, type DuelsCard } from "./card.js";
import { compare } from "./compare.js";
import { withFields } from "./edit.js";
import { renamed } from "./editing/draft.js";
import { columns } from "./editing/columns.js";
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
  files: {
    extension: EXTENSION,
    parse: parseCard,
    print: ({ source }) => storedForm(source),
    record: ({ source }) => storedForm(source),
    fields: fieldsOf,
    fieldAt,
    withFields,
    compare,
  },
  identity: {
    hasFixedNames: true,
    printingOf: (name) => name,
    titleOf,
    identify,
    fitsPath,
    relocate: (card, from, to) => (from.name === to.name ? card : renamed(card, to.name)),
    merge,
    gameplayKey,
  },
  rules,
  editing,
  columns,
  lookup: { profiles, details },
  table,
  artifacts: { archive: { kind: "wad", nameOf: wadName, pack: packMod } },
  faces,
  reference: tagReference,
};
