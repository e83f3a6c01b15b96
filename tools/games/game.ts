import type { StoredGame } from "../dataset/stored-game.js";
import type { GameArtifacts } from "./artifacts.js";
import type { Columns } from "./columns.js";
import type { GameDecks } from "./decks.js";
import type { Editing } from "./editing.js";
import type { Faces } from "./face.js";
import type { GameLegality } from "./legality.js";
import type { Lookup } from "./profile.js";
import type { Rule } from "./rule.js";
import type { Table } from "./table.js";

/** All that the jobs know about one game, with a part for each concern. */
export interface Game<Card = unknown> extends StoredGame<Card> {
  /** Its own rules, in the order to run them within each scope. */
  rules: readonly Rule<Card>[];
  editing: Editing<Card>;
  columns: Columns<Card>;
  lookup: Lookup<Card>;
  table: Table<Card>;
  artifacts: GameArtifacts<Card>;
  faces: Faces<Card>;
  /** For a game whose formats `cards/legality.json` describes. */
  legality?: GameLegality;
  /** For the game whose deck lists `cardstock deck` reads. */
  decks?: GameDecks<Card>;
  /** A page of the manual, in Markdown, that derives from the game's schemas. */
  reference?(): string;
}
