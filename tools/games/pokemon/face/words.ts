import type { Era } from "../../../generated/dataset.js";
import { textAt } from "../../../util/json/value.js";
import { recent } from "../../../util/memo.js";
import { capitalize } from "../../../util/wording.js";

const LANGUAGES = ["en", "de", "es", "fr", "it", "pt"];

/** The words of a card's frame, which a file has only as fixed values or not at all. English stands in for the missing. */
const FRAME_WORDS = {
  HP: ["HP", "KP", "PS", "PV", "PS", "PS"],
  WEAKNESS: ["weakness", "Schwäche", "debilidad", "Faiblesse", "debolezza", "fraqueza"],
  RESISTANCE: ["resistance", "Resistenz", "resistencia", "Résistance", "resistenza", "resistência"],
  RETREAT: ["retreat", "Rückzug", "retirada", "Retraite", "ritirata", "recuo"],
  ABILITY: ["Ability", "Fähigkeit", "Habilidad", "Talent", "Abilità", "Habilidade"],
  POKEMON_POWER: [
    "Pokémon Power",
    "Pokémon-Power",
    "Poder Pokémon",
    "Pouvoir Pokémon",
    "Potere Pokémon",
    "Poder Pokémon",
  ],
  POKE_POWER: ["Poké-Power"],
  POKE_BODY: ["Poké-Body"],
  ANCIENT_TRAIT: ["Ancient Trait"],
  HELD_ITEM: ["Item"],
  LEVEL: ["LV.", "LV.", "NV.", "Niv.", "LIV.", "NV."],
  LEVEL_UP: ["Level-Up"],
  TRAINER_TOOL_F: ["Pokémon Tool F"],
  TRAINER_TECHNICAL_MACHINE: ["Technical Machine"],
  TRAINER_ROCKETS_SECRET_MACHINE: ["Rocket's Secret Machine"],
  TRAINER_GOLDENROD_GAME_CORNER: ["Goldenrod Game Corner"],
  BASIC: ["Basic", "Basis", "Básico", "Base", "Base", "Básico"],
  STAGE1: ["Stage 1", "Phase 1", "Fase 1", "Niveau 1", "Fase 1", "Estágio 1"],
  STAGE2: ["Stage 2", "Phase 2", "Fase 2", "Niveau 2", "Fase 2", "Estágio 2"],
  TRAINER: ["Trainer", "Trainer", "Entrenador", "Dresseur", "Allenatore", "Treinador"],
  TRAINER_ITEM: ["Item", "Item", "Objeto", "Objet", "Strumento", "Item"],
  TRAINER_SUPPORTER: ["Supporter", "Unterstützer", "Partidario", "Supporter", "Aiuto", "Apoiador"],
  TRAINER_STADIUM: ["Stadium", "Stadion", "Estadio", "Stade", "Stadio", "Estádio"],
  TRAINER_TOOL: [
    "Pokémon Tool",
    "Pokémon-Ausrüstung",
    "Herramienta Pokémon",
    "Outil Pokémon",
    "Oggetto Pokémon",
    "Ferramenta Pokémon",
  ],
  ENERGY: ["Energy", "Energie", "Energía", "Énergie", "Energia", "Energia"],
  ENERGY_BASIC: [
    "Basic Energy",
    "Basis-Energie",
    "Energía Básica",
    "Énergie de base",
    "Energia base",
    "Energia Básica",
  ],
  ENERGY_SPECIAL: [
    "Special Energy",
    "Spezial-Energie",
    "Energía Especial",
    "Énergie spéciale",
    "Energia speciale",
    "Energia Especial",
  ],
};

export function frameWord(key: string, lang = "en"): string {
  const place = LANGUAGES.indexOf(lang.slice(0, 2));
  return textAt(FRAME_WORDS, key, place) ?? textAt(FRAME_WORDS, key, 0) ?? inWords(key);
}

/** With the first year, which also puts them in order. */
export const ERA_NAMES: Record<Era, string> = {
  base: "1999 Base",
  neo: "2000 Neo",
  "e-card": "2002 e-Card",
  ex: "2003 EX",
  "diamond-pearl": "2007 Diamond & Pearl",
  "heartgold-soulsilver": "2010 HeartGold & SoulSilver",
  "black-white": "2011 Black & White",
  xy: "2013 XY",
  "sun-moon": "2017 Sun & Moon",
  "sword-shield": "2020 Sword & Shield",
};

/** "Double rare" for `DOUBLE_RARE`. */
export const inWords = recent((value: string): string => {
  const words = capitalize(value.toLowerCase().replaceAll("_", " "));
  return words
    .replace(/\b(sv|ace spec|sp|ex|gx|v|vmax|vstar|break|legend)\b/gi, (initials) => initials.toUpperCase())
    .replace(/\bV union\b/, "V-UNION")
    .replace("1st edition", "1st Edition")
    .replace(/\blv x\b/, "LV.X")
    .replace(/\bpokemon\b/i, "Pokémon")
    .replace(/\bpoke ball\b/i, "Poké Ball");
});
