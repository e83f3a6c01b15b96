import { textAt } from "../../util/json/value.js";
import type { RarityDesignation, RarityIcon } from "../../generated/pokemon.js";

/** Partial, so that a new rarity in the schema works before its icon is listed here. */
export const ICONS: Partial<Record<RarityDesignation, RarityIcon>> = {
  COMMON: "SOLID_CIRCLE",
  UNCOMMON: "SOLID_DIAMOND",
  RARE: "SOLID_STAR",
  DOUBLE_RARE: "TWO_BLACK_STARS",
  ILLUSTRATION_RARE: "GOLD_STAR",
  ULTRA_RARE: "TWO_SILVER_STARS",
  SPECIAL_ILLUSTRATION_RARE: "TWO_GOLD_STARS",
  HYPER_RARE: "THREE_GOLD_STARS",
  SHINY_RARE: "SHINY_STAR",
  SHINY_ULTRA_RARE: "TWO_SHINY_STARS",
  ACE_SPEC_RARE: "PINK_STAR",
  PROMO: "BLACK_STAR_PROMO",
  MEGA_ATTACK_RARE: "PINK_GREEN_STARS",
  MEGA_HYPER_RARE: "FOUR_POINT_STAR",
  BLACK_WHITE_RARE: "BLACK_WHITE_STARS",
};

/** An older rarity that has the icon of one of today's. The others are printed in too many ways to check. */
const SAME_ICON_AS: Partial<Record<RarityDesignation, RarityDesignation>> = { RARE_HOLO: "RARE" };

export function iconOfRarity(designation: string): RarityIcon | undefined {
  const owner = textAt(SAME_ICON_AS, designation) ?? designation;
  return Object.entries(ICONS).find(([rarity]) => rarity === owner)?.[1];
}
