// Stages, Trainer types and mechanics, by the sources' words for them.

import type { Stage, Subtype, Tag } from "../../generated/pokemon.js";
import { unique } from "../../util/collections.js";
import type { Values } from "./printing.js";
import { lookUp } from "./values.js";

/** A card with two of these has the first. MEGA is a stage only in the era when it had no other. */
const STAGES: Record<string, Stage> = {
  BABY: "BABY",
  LEGEND: "LEGEND",
  LEVEL_UP: "LEVEL_UP",
  RESTORED: "RESTORED",
  BREAK: "BREAK",
  VMAX: "VMAX",
  VSTAR: "VSTAR",
  V_UNION: "V_UNION",
  STAGE_2: "STAGE2",
  STAGE2: "STAGE2",
  STAGE_1: "STAGE1",
  STAGE1: "STAGE1",
  BASIC: "BASIC",
  MEGA: "MEGA",
};

/** A card with two of these has the first. */
const TRAINER_TYPES: Record<string, Subtype> = {
  POKEMON_TOOL_F: "TOOL_F",
  TECHNICAL_MACHINE: "TECHNICAL_MACHINE",
  ROCKETS_SECRET_MACHINE: "ROCKETS_SECRET_MACHINE",
  GOLDENROD_GAME_CORNER: "GOLDENROD_GAME_CORNER",
  POKEMON_TOOL: "TOOL",
  TOOL: "TOOL",
  SUPPORTER: "SUPPORTER",
  STADIUM: "STADIUM",
  ITEM: "ITEM",
};

const ENERGY_TYPES: Record<string, Subtype> = { SPECIAL: "SPECIAL", BASIC: "BASIC", NORMAL: "BASIC" };

const MECHANICS: Record<string, Tag | Tag[]> = {
  TERA: "TERA",
  ANCIENT: "ANCIENT",
  FUTURE: "FUTURE",
  ACE_SPEC: "ACE_SPEC",
  STAR: "STAR",
  SP: "SP",
  PRIME: "PRIME",
  TEAM_PLASMA: "TEAM_PLASMA",
  GX: "GX",
  TAG_TEAM: "TAG_TEAM",
  TAG_TEAM_GX: ["TAG_TEAM", "GX"],
  ULTRA_BEAST: "ULTRA_BEAST",
  PRISM_STAR: "PRISM_STAR",
  V: "V",
  ETERNAMAX: "ETERNAMAX",
  SINGLE_STRIKE: "SINGLE_STRIKE",
  RAPID_STRIKE: "RAPID_STRIKE",
  FUSION_STRIKE: "FUSION_STRIKE",
  RADIANT: "RADIANT",
};

export type Kinds = Pick<Values, "stage" | "subtype" | "tags">;

/** Sorts a card's descriptive words into its stage or subtype, and its tags. */
export function kindsOf(cardType: Values["card_type"], words: readonly unknown[], name = ""): Kinds {
  const firstIn = <T>(table: Record<string, T>) =>
    Object.values(table).find((value) => words.some((word) => lookUp(table, word) === value));
  const has = (table: Record<string, unknown>, value: string) => words.some((word) => lookUp(table, word) === value);
  const tags = words.flatMap((word) => lookUp(MECHANICS, word) ?? []);
  const withTags = (kinds: Kinds): Kinds => (tags.length > 0 ? { ...kinds, tags: unique(tags) } : kinds);

  if (cardType === "ENERGY") return withTags({ subtype: firstIn(ENERGY_TYPES) });
  if (cardType === "TRAINER") {
    if (has(TRAINER_TYPES, "ITEM")) tags.push("ITEM");
    if (has(TRAINER_TYPES, "TOOL")) tags.push("TOOL");
    return withTags({ subtype: firstIn(TRAINER_TYPES) });
  }
  // Only the letter case tells a Pokémon ex from a Pokémon-EX, and the sources keep it better in the name.
  const ex = /[\s-](ex|EX)(\s+\S)?$/.exec(name)?.[1] ?? words.find((word) => word === "ex" || word === "EX");
  if (ex) tags.unshift(ex === "ex" ? "EX_LOWER" : "EX_UPPER");
  const stage = firstIn(STAGES);
  if (stage !== "MEGA" && (has(STAGES, "MEGA") || (ex === "ex" && name.startsWith("Mega ")))) {
    tags.push("MEGA_EVOLUTION");
  }
  return withTags({ stage });
}
