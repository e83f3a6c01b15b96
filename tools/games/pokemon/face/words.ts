import { textAt } from "../../../util/json/value.js";
import { capitalize } from "../../../util/wording.js";

const LANGUAGES = ["en", "de", "es", "fr", "it", "pt"];

/** The words of a card's frame, which a file has only as fixed values or not at all. */
const FRAME_WORDS = {
  HP: ["HP", "KP", "PS", "PV", "PS", "PS"],
  WEAKNESS: ["weakness", "Schwäche", "debilidad", "Faiblesse", "debolezza", "fraqueza"],
  RESISTANCE: ["resistance", "Resistenz", "resistencia", "Résistance", "resistenza", "resistência"],
  RETREAT: ["retreat", "Rückzug", "retirada", "Retraite", "ritirata", "recuo"],
  ABILITY: ["Ability", "Fähigkeit", "Habilidad", "Talent", "Abilità", "Habilidade"],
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
  return textAt(FRAME_WORDS, key, Math.max(LANGUAGES.indexOf(lang.slice(0, 2)), 0)) ?? inWords(key);
}

/** "Double rare" for `DOUBLE_RARE`. */
export function inWords(value: string): string {
  const words = capitalize(value.toLowerCase().replaceAll("_", " "));
  return words.replace(/\b(sv|ace spec)\b/gi, (initials) => initials.toUpperCase()).replace(/^Pokemon\b/, "Pokémon");
}
