// Builds a card of our format from what the sources say. What no source says is absent, or UNKNOWN.

import { codeFromKey, iconFor, type RawCard } from "../../games/pokemon/card.js";
import { numericOfWord, partsOf } from "../../games/pokemon/collector-number.js";
import { iconOfRarity } from "../../games/pokemon/rarity.js";
import { withTypeSymbols } from "../../games/pokemon/spellings.js";
import type { CollectorNumber, Language } from "../../generated/pokemon.js";
import type { Match } from "./match.js";
import { ENGLISH, type Values, type Wording } from "./printing.js";
import type { CombinedFacts } from "./set-facts.js";
import { enumValueOf, typeNamed } from "./values.js";

/** The lead source's values, with its gaps filled from the other. */
export function combineValues({ lead, tcgdex }: Match): Values {
  const [ours, theirs] = [lead.values, tcgdex?.values];
  if (theirs?.card_type !== ours.card_type) return ours;
  return {
    ...ours,
    artist: ours.artist ?? theirs.artist,
    rarity: ours.rarity ?? theirs.rarity,
    regulation_mark: ours.regulation_mark ?? theirs.regulation_mark,
    stage: ours.stage ?? theirs.stage,
    hp: ours.hp ?? (ours.card_type === "POKEMON" ? theirs.hp : undefined),
    types: ours.types ?? theirs.types,
    weakness: ours.weakness ?? (isOther(theirs.weakness, ours.resistance) ? theirs.weakness : undefined),
    resistance: ours.resistance ?? (isOther(theirs.resistance, ours.weakness) ? theirs.resistance : undefined),
  };
}

/** A source that has a weakness where the other has that resistance has mixed up the two, and fills no gap. */
function isOther(a: { types?: string[] } | undefined, b: { types?: string[] } | undefined): boolean {
  return !a?.types?.some((type) => b?.types?.includes(type));
}

/** All of a card but its finish and its wording. */
export function printedValues(match: Match, values: Values, facts: CombinedFacts): RawCard {
  const { artist, rarity, weakness, resistance, stage, types, retreat, ...plain } = values;
  const common = {
    artists: artist && { text: `Illus. ${artist}`, list: artist.split(/ [+&/] /) },
    collector_number: collectorNumber(match, facts),
    rarity: rarity && rarityOf(rarity, facts),
    ...plain,
  };
  if (values.card_type === "TRAINER") {
    // A Trainer has HP because it is played as a Pokémon.
    return values.hp === undefined ? common : { ...common, tags: [...(values.tags ?? []), "PLAYABLE_TRAINER"] };
  }
  if (values.card_type === "ENERGY") {
    const named = match.lead.wordings[ENGLISH]?.name?.split(" ").flatMap((word) => typeNamed(word) ?? []);
    const energy = { ...common, hp: undefined };
    return values.subtype === "BASIC" ? { ...energy, regulation_mark: undefined, types: types ?? named } : energy;
  }
  return {
    stage: stage ?? "UNKNOWN",
    types,
    retreat,
    // By the rules of the game, a weakness with no amount printed beside it doubles the damage.
    weakness: weakness && { operator: "×", amount: 2, ...weakness },
    resistance: resistance?.amount === undefined ? undefined : resistance,
    ...common,
  };
}

export function wordedValues(key: string, lang: Language, wording: Wording, values: Values, facts: CombinedFacts) {
  const { evolves_from, flavor_text, text } = wording;
  const parted = values.card_type === "TRAINER" ? /^(.+) \((.+)\)$/.exec(wording.name ?? "") : undefined;
  const [, name = wording.name, subtitle] = parted ?? [];
  // TCGdex's translations often have a card's own name there. Only a LV.X is put on its namesake.
  const isItself = evolves_from === name && values.stage !== "LEVEL_UP";
  const evolves = values.card_type === "POKEMON" && !["BASIC", "BABY"].includes(values.stage ?? "");
  const code = facts.code ?? codeFromKey(key);
  // Since 2023 the card says "Basic" and has the type's symbol, which each source spells in a way of its own.
  const isBasicEnergy = values.card_type === "ENERGY" && values.subtype === "BASIC" && !facts.era && !facts.classic;
  return {
    name: isBasicEnergy && lang === ENGLISH ? name && withTypeSymbols(name.replace(/^(Basic )?/, "Basic ")) : name,
    subtitle,
    lang,
    set_icon: iconFor(code, lang),
    evolves_from: evolves && !isItself ? evolves_from : undefined,
    flavor_text: values.card_type === "POKEMON" ? flavor_text : undefined,
    text,
  };
}

function rarityOf(named: string, { era }: CombinedFacts) {
  // TCGdex calls the older cards by today's word, whose icon they do not have.
  const designation = era !== undefined && named === "ULTRA_RARE" ? "RARE_ULTRA" : named;
  return { designation, icon: iconOfRarity(designation) ?? "UNKNOWN" };
}

function collectorNumber({ number, lead, tcgdex }: Match, { era, names, classic }: CombinedFacts): CollectorNumber {
  const isPadded = era === undefined || era === "sword-shield";
  const printed = (digits: string) =>
    /^\d+$/.test(digits) ? String(Number(digits)).padStart(isPadded ? 3 : 1, "0") : digits;
  const numerator = printed(number);
  // Promos, Energies and reprints that keep their old numbers do not count to their set's total. Nor does TG24.
  const hasOwnTotal = !classic && !/Black Star|Promos?$|Energ(y|ies)$|Classic Collection/i.test(names?.[ENGLISH] ?? "");
  const total = /^\d+[a-z]?$/.test(number) ? lead.total : /^[A-Z!?]$/.test(number) ? tcgdex?.total : undefined;
  const denominator = hasOwnTotal && total !== undefined ? printed(String(total)) : undefined;
  const full = denominator === undefined ? numerator : `${numerator}/${denominator}`;
  return { full, numerator, denominator, numeric: partsOf(full).numeric ?? numericOfWord(enumValueOf(number)) };
}
