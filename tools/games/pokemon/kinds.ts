import type { TextKind } from "../../generated/pokemon.js";

/** An Ability, and what older cards have in its place. */
export const POWER_KINDS: TextKind[] = ["ABILITY", "POKEMON_POWER", "POKE_POWER", "POKE_BODY"];

export const MOVE_KINDS: TextKind[] = [...POWER_KINDS, "ATTACK"];

/** The texts that are a card's own, as against the general rules that it restates. */
export const PLAYED_KINDS: TextKind[] = [...MOVE_KINDS, "TEXT_BOX"];
