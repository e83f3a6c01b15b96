// `cardstock/deck`: the part of the library that needs nothing of Node.

export type { DeckCard, DeckCards } from "../generated/dataset.js";
export type { DeckProblem } from "../games/pokemon/deck/slots.js";
export { CardstockError, DataError, UsageError } from "../util/errors.js";
export { deckChecker, type DeckChecker, type DeckResult } from "./check.js";
export { parseDeck, type ParsedDeck } from "./parse.js";
export type { CheckOptions } from "./settings.js";
