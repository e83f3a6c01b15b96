import type { StoredGame } from "../dataset/stored-game.js";
import type { NonEmpty } from "../util/collections.js";
import { DataError } from "../util/errors.js";
import { quote } from "../util/wording.js";
import { duels } from "./duels/index.js";
import type { Game } from "./game.js";
import { pokemon } from "./pokemon/index.js";

export const games: Readonly<NonEmpty<Game>> = [pokemon, duels];

export function gameById(id: Game["id"]): Game {
  const game = games.find((it) => it.id === id);
  if (!game) throw new DataError(`There is no game ${quote(id)}.`);
  return game;
}

/** A set knows only how its game is stored. This gives the rest. */
export function gameOf({ game }: { game: StoredGame }): Game {
  return gameById(game.id);
}

export type { DuelsRow } from "../generated/duels.js";
export type { PokemonCard, PokemonExport, PokemonIndex, PokemonRow } from "../generated/pokemon.js";
