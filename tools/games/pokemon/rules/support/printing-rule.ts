import { unique } from "../../../../util/collections.js";
import { cached } from "../../../../util/memo.js";
import { listOf } from "../../../../util/wording.js";
import type { PrintingRule, RuleInfo } from "../../../rule.js";
import type { CheckedCard } from "./checked-card.js";
import { comparableAmong } from "./comparable.js";
import { disputesAmong, dissentBetween, dissentWithin, type Claim, type Side } from "./dispute.js";
import { explainDissents, type DissentWording } from "./explain-dissent.js";
import type { Fact } from "./facts.js";

interface Comparison extends RuleInfo {
  factsOf: (checked: CheckedCard) => Fact[];
}

const languageOf = ({ checked }: Claim) => checked.file.lang;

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
  nameOf: cached((side: Side) => listOf(side.map(({ checked }) => checked.file.name))),
  advice: "Check the printed card. A correction belongs in every foil.",
};

const LANGUAGES: DissentWording = {
  nameOf: cached((side: Side) => listOf(unique(side.map(languageOf)))),
  advice: "Check the printed card. A correction belongs in every language that has the mistake.",
};

/** A rule that the foils of a card agree on some facts, in each language. */
export function foilRule(rule: Comparison): PrintingRule {
  // The files of a language follow each other.
  const differ = (foil: CheckedCard, last?: CheckedCard) =>
    last?.file.lang === foil.file.lang && last.print !== foil.print;
  return printingRule(rule, FOILS, dissentWithin, (compared) =>
    compared.some((it, index) => differ(it, compared[index - 1])),
  );
}

/** A rule that the languages of a card agree on some facts. */
export function languageRule(rule: Comparison): PrintingRule {
  return printingRule(rule, LANGUAGES, dissentBetween, (compared) =>
    compared.some(({ file }) => file.lang !== compared[0]?.file.lang),
  );
}

function printingRule(
  rule: Comparison,
  wording: DissentWording,
  dissentIn: typeof dissentWithin,
  mayDisagree: (compared: CheckedCard[]) => boolean,
): PrintingRule {
  return {
    ...rule,
    scope: "printing",
    check(files, set, evidence) {
      if (files.length < 2) return [];
      const compared = comparableAmong(files, set);
      if (!mayDisagree(compared)) return [];
      const disputes = disputesAmong(compared, rule.factsOf, evidence);
      const dissents = disputes.flatMap((claims) => dissentIn(claims, languageOf, evidence));
      return explainDissents(dissents, wording, evidence);
    },
  };
}
