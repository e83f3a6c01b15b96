import type { StoredGame } from "../dataset/stored-game.js";
import type { Editing } from "./editing.js";
import type { Faces } from "./face.js";
import type { Lookup } from "./profile.js";
import type { Table } from "./table.js";

/** What the jobs that serve every game know about one. What only one game has, they import from its folder. */
export interface Game<Card = unknown> extends StoredGame<Card> {
  editing: Editing<Card>;
  lookup: Lookup<Card>;
  table: Table;
  faces: Faces<Card>;
}
