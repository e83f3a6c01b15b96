import { unique } from "../../../../util/collections.js";
import { cached } from "../../../../util/memo.js";
import { listOf } from "../../../../util/wording.js";
import type { Evidence, Problem, RuleInfo, SetRule } from "../../../rule.js";
import type { Printing, Wording } from "../../printing.js";
import type { Variant } from "../../variant.js";
import { comparablePrintings } from "./comparable.js";
import { disputesAmong, dissentBetween, dissentWithin, type Claim, type Dissent, type Side } from "./dispute.js";
import { explainDissents, type DissentWording } from "./explain-dissent.js";
import { withoutGaps, type Fact } from "./facts.js";
import { isSourceDispute } from "./source-dispute.js";

type FactsOf = (variant: Variant) => Fact[];

/** The facts to compare, by where their fields belong. Each is looked into only where files differ in such fields. */
type Comparison = RuleInfo & Partial<Record<"values" | "words" | "finish", FactsOf>>;

const languageOf = ({ variant }: Claim) => variant.file.lang;

/** The warnings that only guess at what a sibling file shows for certain. */
export const GUESSES = [
  "implausible-value",
  "missing-weakness",
  "unusual-weakness",
  "missing-field",
  "damage-suffix",
  "cost-order",
  "rarity-fits",
  "secret-rarity",
  "card-number",
  "text-structure",
];

const FOILS: DissentWording = {
  nameOf: cached((side: Side) => listOf(side.map(({ variant }) => variant.file.name))),
  advice: "Check the printed card. A correction belongs in every foil.",
};

const LANGUAGES: DissentWording = {
  nameOf: cached((side: Side) => listOf(unique(side.map(languageOf)))),
  advice: "Check the printed card. A correction belongs in every language that has the mistake.",
};

/** A rule that the foils of a card agree on some facts, in each language. */
export function foilRule(rule: Comparison): SetRule {
  return printingRule(rule, FOILS, dissentWithin, ({ wordings }) => wordings.length > languagesIn(wordings));
}

/** A rule that the languages of a card agree on some facts. */
export function languageRule(rule: Comparison): SetRule {
  return printingRule(rule, LANGUAGES, dissentBetween, ({ wordings }) => languagesIn(wordings) > 1);
}

/** The wordings of a language are next to each other. */
function languagesIn(wordings: readonly Wording[]): number {
  return wordings.filter(([{ file }], at) => file.lang !== wordings[at + 1]?.[0].file.lang).length;
}

function printingRule(
  { values, words, finish, ...rule }: Comparison,
  wording: DissentWording,
  dissentIn: typeof dissentWithin,
  mayDisagree: (printing: Printing) => boolean,
): SetRule {
  function factsOf(variant: Variant): Fact[] {
    const facts = [values, words, finish].flatMap((of) => of?.(variant) ?? []);
    return withoutGaps(facts, variant.background);
  }
  const samplesOf = (groups: readonly Wording[], of?: FactsOf) =>
    of && groups.length > 1 ? groups.map(([first]) => withoutGaps(of(first), first.background)) : [];
  const isReported = ({ claim, against }: Dissent) =>
    rule.severity !== "error" || !isSourceDispute([claim, ...against]);
  function problemsIn({ variants, wordings, byValues }: Printing, evidence: Evidence): Problem[] {
    const samples = samplesOf(byValues, values).concat(samplesOf(wordings, words), finish ? variants.map(finish) : []);
    const disputes = disputesAmong(variants, factsOf, evidence, samples);
    if (disputes.length === 0) return [];
    const dissents = disputes.flatMap((claims) => dissentIn(claims, languageOf, evidence));
    return explainDissents(dissents.filter(isReported), wording, evidence);
  }
  return {
    ...rule,
    scope: "printing",
    check: (set, evidence) =>
      comparablePrintings(set)
        .filter(mayDisagree)
        .flatMap((printing) => problemsIn(printing, evidence)),
  };
}
