import { majorityOf, uniqueBy } from "../../../../util/collections.js";
import type { Explanation } from "../../../../util/problem.js";
import type { RuleInfo, SetRule } from "../../../rule.js";
import { printingOf } from "../../names.js";
import { variantsIn } from "../../printing.js";
import type { Variant } from "../../variant.js";
import { problemOf } from "./card-rule.js";
import { comparableWordings } from "./comparable.js";
import { disputesAmong, keyOf, type Claim } from "./dispute.js";
import { placesOf } from "./explain-dissent.js";
import type { Fact } from "./facts.js";

interface MajorityRule extends RuleInfo {
  /** They must not depend on the finish. */
  factsOf: (variant: Variant) => Fact[];
  /** `share` is such as "16 of 24". It gives nothing for a departure from the majority that is no fault. */
  explain: (odd: Claim, usual: Claim, share: string) => Explanation | undefined;
}

/** A rule that a card is like most of its set in some facts. A card has one vote, however many foils it has. */
export function majorityRule(rule: MajorityRule): SetRule {
  return {
    ...rule,
    scope: "set",
    check: (set, evidence) =>
      disputesAmong(
        variantsIn(set).filter(({ isInPlace }) => isInPlace),
        rule.factsOf,
        evidence,
        comparableWordings(set).map(([first]) => rule.factsOf(first)),
      ).flatMap((claims) => {
        const keys = new Map(claims.map((claim) => [claim, keyOf(claim)]));
        const ballotOf = (claim: Claim) => {
          const { lang, name } = claim.variant.file;
          return `${lang} ${printingOf(name)} ${keys.get(claim) ?? ""}`;
        };
        const ballots = uniqueBy(claims, ballotOf).map((claim) => keys.get(claim));
        const majority = majorityOf(ballots);
        const usual = majority && claims.find((claim) => keys.get(claim) === majority.value);
        if (!usual) return [];
        return claims.flatMap((claim) => {
          const share = `${majority.count} of ${ballots.length}`;
          const explanation = keys.get(claim) === majority.value ? undefined : rule.explain(claim, usual, share);
          if (!explanation) return [];
          return problemOf(claim.variant.file, { path: claim.path, ...explanation, related: placesOf([usual]) });
        });
      }),
  };
}
