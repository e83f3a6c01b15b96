// The list of all games needs Node, and a deck is also checked in a browser. So this names the one game that has decks.

export { deckRules } from "./pokemon/deck/rules.js";
