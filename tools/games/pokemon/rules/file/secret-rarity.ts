import { partsOf } from "../../collector-number.js";
import { isToday } from "../../eras.js";
import type { RarityDesignation } from "../../../../generated/pokemon.js";
import { cardRule } from "../support/card-rule.js";

const BASE: RarityDesignation[] = ["COMMON", "UNCOMMON", "RARE", "DOUBLE_RARE", "ACE_SPEC_RARE"];
const SECRET: RarityDesignation[] = ["ILLUSTRATION_RARE", "ULTRA_RARE", "SPECIAL_ILLUSTRATION_RARE", "HYPER_RARE"];

export const secretRarity = cardRule({
  id: "secret-rarity",
  severity: "warning",
  doc: "A card of today numbered beyond its set's total has no base rarity, such as `RARE`, and a card within it has no secret one, such as `HYPER_RARE`.",
  reads: ["rarity", "collector_number"],
  *check({ rarity, collector_number: number }, _file, background) {
    if (!isToday(background)) return;
    if (!rarity || !number || !/^\d+\/\d+$/.test(number.full)) return;
    const { numeric, denominator } = partsOf(number.full);
    if (numeric !== number.numeric || denominator !== number.denominator) return;
    const isSecret = number.numeric > Number(denominator);
    if (!(isSecret ? BASE : SECRET).includes(rarity.designation)) return;
    yield {
      path: ["rarity", "designation"],
      message: `${number.full} is ${isSecret ? "" : "not "}a secret number, but ${rarity.designation} is a ${isSecret ? "base" : "secret"} rarity.`,
      hint: "Check the number, and the symbol beside it.",
    };
  },
});
