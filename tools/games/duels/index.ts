import type { Game } from "../game.js";
import { EXTENSION, type DuelsCard } from "./card.js";
import { compare } from "./compare.js";
import { withFields } from "./edit.js";
import { renamed } from "./editing/draft.js";
import { editing } from "./editing/index.js";
import { faces } from "./face/index.js";
import { fieldAt, fieldsOf } from "./fields.js";
import { fitsPath, identify, merge } from "./identity.js";
import { parseCard } from "./parse.js";
import { details, printingsIn, titleOf } from "./profile.js";
import { table } from "./rows.js";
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
  },
  editing,
  lookup: { printingsIn, details },
  table,
  faces,
};
