import type { NonEmpty } from "../util/collections.js";
import { duels } from "./duels/index.js";
import type { Format } from "./game.js";
import { pokemon } from "./pokemon/index.js";

/** Every format. The first is taken for a set or a source that does not show which it is in. */
export const formats: Readonly<NonEmpty<Format>> = [pokemon, duels];

export function formatById(id: Format["id"]): Format {
  return formats.find((format) => format.id === id) ?? formats[0];
}

export type { DuelsRow } from "./duels/types.generated.js";
export type { PokemonCard, PokemonExport, PokemonIndex, PokemonRow } from "./pokemon/types.generated.js";
