import { unique } from "../../../util/collections.js";
import { count, listOf } from "../../../util/wording.js";
import { copyProblems, hasFeature, nameOf } from "./copies.js";
import { cardsMeant, sumOf, type DeckProblem, type DeckSlot, type RuleProblem } from "./slots.js";
import { basicEnergyIn } from "./words.js";

const DECK_SIZE = 60;
/** A Baby is played as a Basic Pokémon, and a stage that no source gives may be one. */
const FIRST_STAGES = ["BASIC", "BABY", "UNKNOWN"];
const GLC = "glc";

/** What a feature is called in a sentence. */
export const FEATURE_NAMES = {
  RULE_BOX: "a Rule Box",
  ACE_SPEC: "the ACE SPEC rule",
  ANCIENT_TRAIT: "an Ancient Trait",
};

/** All that is wrong with a deck, apart from legality. `rules` is a format's id. */
export function buildingProblems(slots: readonly DeckSlot[], rules: string): RuleProblem[] {
  return [
    ...sizeProblem(slots),
    ...basicProblem(slots),
    ...copyProblems(slots, rules === GLC),
    ...(rules === GLC ? [...ruleBoxProblems(slots), ...typeProblems(slots)] : []),
  ];
}

function sizeProblem(slots: readonly DeckSlot[]): DeckProblem[] {
  const total = sumOf(slots);
  const message = `The deck has ${count(total, "card")}, and must have ${DECK_SIZE}.`;
  return total === DECK_SIZE ? [] : [{ rule: "deck-size", message }];
}

function basicProblem(slots: readonly DeckSlot[]): DeckProblem[] {
  // An unresolved line has its own problem, and may well be the Basic Pokémon.
  const mayBeBasic = (slot: DeckSlot) => {
    const { name, cardType = "POKEMON" } = slot;
    const known = cardsMeant(slot);
    if (known.length === 0) return cardType === "POKEMON" && basicEnergyIn(name) === undefined;
    return known.some(({ stage = "" }) => FIRST_STAGES.includes(stage));
  };
  return slots.some(mayBeBasic) ? [] : [{ rule: "basic-pokemon", message: "The deck has no Basic Pokémon." }];
}

function ruleBoxProblems(slots: readonly DeckSlot[]): RuleProblem[] {
  const barred = [
    { rule: "glc-ace-spec", feature: "ACE_SPEC", what: FEATURE_NAMES.ACE_SPEC },
    { rule: "glc-rule-box", feature: "RULE_BOX", what: FEATURE_NAMES.RULE_BOX },
  ];
  return slots.flatMap((slot) => {
    const { rule, what } = barred.find(({ feature }) => hasFeature(slot, feature)) ?? {};
    const message = `${nameOf(slot)} has ${what ?? ""}, which Gym Leader Challenge does not allow.`;
    return rule === undefined ? [] : { rule, line: slot.line, message, isIllegal: true };
  });
}

/** The deck's type is the one that most of its Pokémon have. One with two types needs only one to match. */
function typeProblems(slots: readonly DeckSlot[]): DeckProblem[] {
  const typed = slots.flatMap((slot) => (slot.card?.types?.length ? { slot, types: slot.card.types } : []));
  const linesWith = (type: string) => typed.filter(({ types }) => types.includes(type)).length;
  const [main = ""] = unique(typed.flatMap(({ types }) => types)).sort((a, b) => linesWith(b) - linesWith(a));
  const inWords = (types: string[]) => listOf(types.map((type) => type.toLowerCase()));
  return typed
    .filter(({ types }) => !types.includes(main))
    .map(({ slot, types }) => ({
      rule: "glc-type",
      line: slot.line,
      message: `${nameOf(slot)} is of the ${inWords(types)} type, but in Gym Leader Challenge all Pokémon share one, which here is ${inWords([main])}.`,
    }));
}
