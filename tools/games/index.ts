import type { NonEmpty } from "../util/collections.js";
import { duels } from "./duels/index.js";
import type { Game } from "./game.js";
import { pokemon } from "./pokemon/index.js";

/** Every format. The first is taken for a set or a source that does not show which it is in. */
export const games: Readonly<NonEmpty<Game>> = [pokemon, duels];

export function gameById(id: Game["id"]): Game {
  return games.find((game) => game.id === id) ?? games[0];
}

export type { DuelsRow } from "./duels/types.generated.js";
export type { PokemonCard, PokemonExport, PokemonIndex, PokemonRow } from "./pokemon/types.generated.js";
