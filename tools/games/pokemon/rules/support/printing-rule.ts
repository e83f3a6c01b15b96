import { unique } from "../../../../util/collections.js";
import { cached } from "../../../../util/memo.js";
import { listOf } from "../../../../util/wording.js";
import type { PrintingRule, RuleInfo } from "../../../rule.js";
import type { CheckedCard } from "./checked-card.js";
import { printingIn } from "./comparable.js";
import { disputesAmong, dissentBetween, dissentWithin, type Claim, type Dissent, type Side } from "./dispute.js";
import { explainDissents, type DissentWording } from "./explain-dissent.js";
import { withoutGaps, type Fact } from "./facts.js";
import { isSourceDispute } from "./source-dispute.js";

interface Comparison extends RuleInfo {
  factsOf: (checked: CheckedCard) => Fact[];
  /** Set if the facts may differ between foils that say the same in all but their finish. */
  readsFinish?: true;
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
  return printingRule(rule, FOILS, dissentWithin, (files, languages) => files > languages);
}

/** A rule that the languages of a card agree on some facts. */
export function languageRule(rule: Comparison): PrintingRule {
  return printingRule(rule, LANGUAGES, dissentBetween, (_files, languages) => languages > 1);
}

function printingRule(
  rule: Comparison,
  wording: DissentWording,
  dissentIn: typeof dissentWithin,
  mayDisagree: (files: number, languages: number) => boolean,
): PrintingRule {
  return {
    ...rule,
    scope: "printing",
    check(files, set, evidence) {
      const { cards, leads } = printingIn(files, set);
      const differing = rule.readsFinish ? cards : leads;
      if (!mayDisagree(differing.length, unique(differing.map(({ file }) => file.lang)).length)) return [];
      const factsOf = (checked: CheckedCard) => withoutGaps(rule.factsOf(checked), checked.background);
      const disputes = disputesAmong(cards, factsOf, evidence, differing);
      const dissents = disputes.flatMap((claims) => dissentIn(claims, languageOf, evidence));
      const isReported = ({ claim, against }: Dissent) =>
        rule.severity !== "error" || !isSourceDispute([claim, ...against]);
      return explainDissents(dissents.filter(isReported), wording, evidence);
    },
  };
}
