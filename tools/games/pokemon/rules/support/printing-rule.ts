import { unique } from "../../../../util/collections.js";
import { cached } from "../../../../util/memo.js";
import { listOf } from "../../../../util/wording.js";
import type { PrintingRule, RuleInfo } from "../../../rule.js";
import { witnessesOf, type Witness } from "./comparable.js";
import { disputesAmong, dissentBetween, dissentWithin, type Claim, type Side } from "./dispute.js";
import { explainDissents, type Voice } from "./explain-dissent.js";
import type { Fact } from "./facts.js";

interface Comparison extends RuleInfo {
  factsOf: (witness: Witness) => Fact[];
}

const languageOf = ({ witness }: Claim) => witness.file.lang;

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

const FOILS: Voice = {
  nameOf: cached((side: Side) => listOf(side.map(({ witness }) => witness.file.name))),
  advice: "Check the printed card. A correction belongs in every foil.",
};

const LANGUAGES: Voice = {
  nameOf: cached((side: Side) => listOf(unique(side.map(languageOf)))),
  advice: "Check the printed card. A correction belongs in every language that has the mistake.",
};

/** A rule that the foils of a card agree on some facts, in each language. */
export function foilRule(rule: Comparison): PrintingRule {
  // The files of a language follow each other.
  const differ = (foil: Witness, last?: Witness) => last?.file.lang === foil.file.lang && last.print !== foil.print;
  return printingRule(rule, FOILS, dissentWithin, (witnesses) =>
    witnesses.some((it, index) => differ(it, witnesses[index - 1])),
  );
}

/** A rule that the languages of a card agree on some facts. */
export function languageRule(rule: Comparison): PrintingRule {
  return printingRule(rule, LANGUAGES, dissentBetween, (witnesses) =>
    witnesses.some(({ file }) => file.lang !== witnesses[0]?.file.lang),
  );
}

function printingRule(
  rule: Comparison,
  voice: Voice,
  dissentIn: typeof dissentWithin,
  mayDisagree: (witnesses: Witness[]) => boolean,
): PrintingRule {
  return {
    ...rule,
    scope: "printing",
    check(files, set, evidence) {
      if (files.length < 2) return [];
      const witnesses = witnessesOf(files, set);
      if (!mayDisagree(witnesses)) return [];
      const disputes = disputesAmong(witnesses, rule.factsOf, evidence);
      const dissents = disputes.flatMap((claims) => dissentIn(claims, languageOf, evidence));
      return explainDissents(dissents, voice, evidence);
    },
  };
}
