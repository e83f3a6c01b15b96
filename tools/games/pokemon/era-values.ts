// The fields and values that only some eras have. Whatever is not listed here is of every era.

import type {
  FoilType,
  PokemonCard,
  RarityDesignation,
  Stage,
  Subtype,
  Tag,
  TextKind,
} from "../../generated/pokemon.js";
import { someAt, type FieldPath } from "../../util/json/value.js";
import { cached } from "../../util/memo.js";
import type { CardKey } from "./card.js";
import { eras, mayBeOf, OLDER_ERAS, type Background, type Era } from "./eras.js";

type ErasByValue<Value extends string = string> = Partial<Record<Value, Era[]>>;

const STAGES: ErasByValue<Stage> = {
  BABY: eras("base", "e-card"),
  LEVEL_UP: eras("diamond-pearl"),
  LEGEND: eras("heartgold-soulsilver"),
  RESTORED: eras("black-white", "xy"),
  MEGA: eras("xy"),
  BREAK: eras("xy"),
  VMAX: eras("sword-shield"),
  VSTAR: eras("sword-shield"),
  V_UNION: eras("sword-shield"),
};

const SUBTYPES: ErasByValue<Subtype> = {
  TOOL_F: eras("xy"),
  TECHNICAL_MACHINE: eras("e-card", "diamond-pearl"),
  ROCKETS_SECRET_MACHINE: eras("base", "ex"),
  GOLDENROD_GAME_CORNER: eras("neo"),
};

const KINDS: ErasByValue<TextKind> = {
  ABILITY: eras("black-white", "today"),
  // Evolutions, of the XY era, copies the first cards.
  POKEMON_POWER: [...eras("base", "e-card"), "xy"],
  POKE_POWER: eras("e-card", "heartgold-soulsilver"),
  POKE_BODY: eras("e-card", "heartgold-soulsilver"),
  HELD_ITEM: eras("diamond-pearl"),
  ANCIENT_TRAIT: eras("xy"),
};

const TAGS: ErasByValue<Tag> = {
  EX_LOWER: ["ex", "today"],
  STAR: eras("ex"),
  SP: eras("diamond-pearl"),
  PRIME: eras("heartgold-soulsilver"),
  EX_UPPER: eras("black-white", "xy"),
  TEAM_PLASMA: eras("black-white"),
  ACE_SPEC: ["black-white", "today"],
  GX: eras("sun-moon"),
  TAG_TEAM: eras("sun-moon"),
  ULTRA_BEAST: eras("sun-moon"),
  PRISM_STAR: eras("sun-moon"),
  V: eras("sword-shield"),
  ETERNAMAX: eras("sword-shield"),
  SINGLE_STRIKE: eras("sword-shield"),
  RAPID_STRIKE: eras("sword-shield"),
  FUSION_STRIKE: eras("sword-shield"),
  RADIANT: eras("sword-shield"),
  TERA: eras("today"),
  MEGA_EVOLUTION: eras("today"),
  ANCIENT: eras("today"),
  FUTURE: eras("today"),
};

const RARITIES: ErasByValue<RarityDesignation> = {
  RARE_HOLO: OLDER_ERAS,
  RARE_SECRET: OLDER_ERAS,
  RARE_SHINING: ["neo", "sun-moon"],
  RARE_HOLO_EX: ["ex", ...eras("black-white", "xy")],
  RARE_HOLO_STAR: eras("ex"),
  RARE_HOLO_LV_X: eras("diamond-pearl"),
  RARE_PRIME: eras("heartgold-soulsilver"),
  LEGEND: eras("heartgold-soulsilver"),
  RARE_ACE: eras("black-white"),
  RARE_ULTRA: eras("black-white", "sword-shield"),
  RARE_BREAK: eras("xy"),
  RARE_HOLO_GX: eras("sun-moon"),
  RARE_PRISM_STAR: eras("sun-moon"),
  RARE_SHINY_GX: eras("sun-moon"),
  RARE_RAINBOW: eras("sun-moon", "sword-shield"),
  RARE_SHINY: eras("sun-moon", "sword-shield"),
  RARE_HOLO_V: eras("sword-shield"),
  RARE_HOLO_VMAX: eras("sword-shield"),
  RARE_HOLO_VSTAR: eras("sword-shield"),
  AMAZING_RARE: eras("sword-shield"),
  RADIANT_RARE: eras("sword-shield"),
  TRAINER_GALLERY_RARE_HOLO: eras("sword-shield"),
  CLASSIC_COLLECTION: eras("sword-shield"),
  DOUBLE_RARE: eras("today"),
  ILLUSTRATION_RARE: eras("today"),
  SPECIAL_ILLUSTRATION_RARE: eras("today"),
  SHINY_ULTRA_RARE: eras("today"),
  ACE_SPEC_RARE: eras("today"),
  MEGA_ATTACK_RARE: eras("today"),
  MEGA_HYPER_RARE: eras("today"),
  BLACK_WHITE_RARE: eras("today"),
};

/** The official export has names of its own for the patterns of today's cards. */
const FOILS: ErasByValue<FoilType> = {
  GALAXY: OLDER_ERAS,
  STARLIGHT: OLDER_ERAS,
  MIRROR: OLDER_ERAS,
  GOLD: OLDER_ERAS,
  ENERGY: OLDER_ERAS,
  LEAGUE: OLDER_ERAS,
  POKE_BALL: OLDER_ERAS,
  MASTER_BALL: OLDER_ERAS,
  UNKNOWN: OLDER_ERAS,
};

export interface EraField {
  /** A list stands for its items, at index 0. */
  path: FieldPath;
  /** What someone holding the card calls the field. */
  noun: string;
  values: ErasByValue;
  /** Set if the community sources use these values in any era, so that the limits are not for their cards. */
  isFreeForCommunity?: true;
}

export const ERA_FIELDS: EraField[] = [
  { path: ["stage"], noun: "stage", values: STAGES },
  { path: ["stage"], noun: "stage", values: { UNKNOWN: [] }, isFreeForCommunity: true },
  { path: ["subtype"], noun: "kind of Trainer", values: SUBTYPES },
  { path: ["text", 0, "kind"], noun: "kind of text", values: KINDS },
  { path: ["tags", 0], noun: "tag", values: TAGS },
  { path: ["weakness", "operator"], noun: "weakness", values: { "+": eras("diamond-pearl") } },
  { path: ["text", 0, "damage", "suffix"], noun: "damage", values: { "?": eras("base", "e-card") } },
  { path: ["rarity", "designation"], noun: "rarity", values: RARITIES },
  { path: ["rarity", "icon"], noun: "rarity icon", values: { UNKNOWN: OLDER_ERAS }, isFreeForCommunity: true },
  { path: ["foil", "type"], noun: "foil", values: FOILS, isFreeForCommunity: true },
  { path: ["size"], noun: "size", values: { JUMBO: OLDER_ERAS }, isFreeForCommunity: true },
  { path: ["back"], noun: "back", values: { UNKNOWN: OLDER_ERAS }, isFreeForCommunity: true },
];

export const ERA_KEYS: { key: CardKey; noun: string; eras: Era[] }[] = [
  { key: "level", noun: "level", eras: [...eras("base", "e-card"), "diamond-pearl", "xy"] },
  { key: "regulation_mark", noun: "regulation mark", eras: eras("sword-shield", "today") },
];

/** Whether any card of an era has this field. */
export function hasKeyIn(era: Era, key: string): boolean {
  return ERA_KEYS.every((entry) => entry.key !== key || entry.eras.includes(era));
}

/** The values of a field that a card of this background cannot have. */
export function excludedValues({ values, isFreeForCommunity }: EraField, background: Background): string[] {
  if (isFreeForCommunity && background.hasGaps) return [];
  return Object.keys(values).filter((value) => !mayBeOf(background, values[value] ?? []));
}

/** The entry that keeps this value from a card of this background, if one does. */
export function excludingField(path: FieldPath, value: unknown, background: Background): EraField | undefined {
  const namesIn = (steps: FieldPath) => steps.filter((step) => !/^\d+$/.test(String(step))).join(".");
  return ERA_FIELDS.find(
    (field) => namesIn(field.path) === namesIn(path) && excludedValues(field, background).some((it) => it === value),
  );
}

export function excludedKeys(background: Background): CardKey[] {
  return ERA_KEYS.filter(({ eras }) => !mayBeOf(background, eras)).map(({ key }) => key);
}

const exclusionsFor = cached((background: Background) => ({
  keys: excludedKeys(background),
  fields: ERA_FIELDS.map((field) => {
    const values = new Set<unknown>(excludedValues(field, background));
    return { path: field.path, isExcluded: (value: unknown) => values.has(value) };
  }),
}));

export function hasValueOfOtherEra(card: PokemonCard, background: Background): boolean {
  const { keys, fields } = exclusionsFor(background);
  return keys.some((key) => key in card) || fields.some(({ path, isExcluded }) => someAt(card, path, isExcluded));
}
