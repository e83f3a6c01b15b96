import { isToday } from "../../eras.js";
import type { RarityDesignation } from "../../../../generated/pokemon.js";
import { cardRule } from "../support/card-rule.js";
import { isEx } from "../support/ex.js";

const ONLY_EX: RarityDesignation[] = ["DOUBLE_RARE", "SHINY_ULTRA_RARE", "MEGA_ATTACK_RARE"];
const NEVER_EX: RarityDesignation[] = ["COMMON", "UNCOMMON", "RARE", "ILLUSTRATION_RARE", "SHINY_RARE"];

export const rarityFits = cardRule({
  id: "rarity-fits",
  severity: "warning",
  doc: "A Pokémon ex of today does not have an ordinary Pokémon's rarity, such as `RARE`, and no other card has one of theirs, such as `DOUBLE_RARE`.",
  reads: ["rarity", "tags", "text"],
  ignoresWords: true,
  *check(card, _file, background) {
    if (!isToday(background)) return;
    const [designation, ex] = [card.rarity?.designation, isEx(card, background)];
    if (!designation || ex === undefined || !(ex ? NEVER_EX : ONLY_EX).includes(designation)) return;
    yield {
      path: ["rarity", "designation"],
      message: `The rarity is ${designation}, which is ${ex ? "not for a Pokémon ex" : "only for a Pokémon ex"}.`,
      hint: "Look at the symbol beside the number.",
    };
  },
});
