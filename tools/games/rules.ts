import { rules as duels } from "./duels/rules/index.js";
import type { Game } from "./game.js";
import { rules as pokemon } from "./pokemon/rules/index.js";
import type { Rule } from "./rule.js";

/** Each game's own rules, in the order to run them. They are half of the tools' modules, so a look-up does not load them. */
export const gameRules: Record<Game["id"], readonly Rule[]> = { pokemon, duels };
