import type { SoundCard } from "./check-schema.js";
import { tidy } from "./tidy.js";
import type { Language } from "../../generated/pokemon.js";

/** How an evolved Pokémon's `stage_text` opens. */
export const EVOLVES_FROM: Record<Language, string> = {
  "de-DE": "Entwickelt sich aus",
  "en-US": "Evolves from",
  "es-419": "Evoluciona de",
  "es-ES": "Evoluciona de",
  "fr-FR": "Évolution de",
  "it-IT": "Si evolve da",
  "pt-BR": "Evolui de",
};

/** The name of the card that this one evolves from, by a `stage_text` in the usual wording or by `evolves_from`. */
export function evolvesFrom(card: Pick<SoundCard, "lang" | "stage_text" | "evolves_from">): string | undefined {
  const { lang, stage_text: written } = card;
  if (!lang || !written) return card.evolves_from;
  const [text, opening] = [tidy(written).replace(/^Évolution d['’]/, "Évolution de "), EVOLVES_FROM[lang]];
  // French has a colon before the name.
  return text.startsWith(opening) ? /^(?:\s?:)?\s(\S.*)/.exec(text.slice(opening.length))?.[1] : undefined;
}
