import { hash } from "node:crypto";
import { addTo, groupBy, unique } from "../../../../dataset/collections.js";
import { isDistinct } from "../../../../dataset/dataset.js";
import type { DatasetRule, RuleInfo } from "../../../../dataset/rule.js";
import { listOf } from "../../../../dataset/wording.js";
import type { SoundCard } from "../../check-schema.js";
import { fold } from "../../gameplay.js";
import { printingOf } from "../../names.js";
import { disputesAmong, dissentBetween, type Claim, type Side } from "./dispute.js";
import { explainDissents } from "./explain-dissent.js";
import type { Fact } from "./facts.js";
import { recaller, witnessesOf } from "./witness.js";

interface NamesakeRule extends RuleInfo {
  /** The cards of a language that share one of these texts should agree. Spacing, case and accents do not count. */
  groupsOf: (card: SoundCard) => string[];
  factsOf: (card: SoundCard) => Fact[];
  advice: string;
}

const digestOf = (text: string) => hash("md5", text, "base64");
const printingIn = ({ witness: { file } }: Claim) => `${file.set}/${printingOf(file.name)}`;
const nameOf = (side: Side) => listOf(unique(side.map(printingIn)), "and", 4);

/** A rule that like-named cards agree on some facts, in whichever sets they are. */
export function namesakeRule(rule: NamesakeRule): DatasetRule {
  return {
    ...rule,
    scope: "dataset",
    start(dataset, evidence) {
      // The cards' ids by group, and then by a digest of their facts. Only a group with two digests is read again.
      const groups = new Map<string, Map<string, string[]>>();
      return {
        add(set) {
          for (const { card, file } of witnessesOf(set.cards, set)) {
            if (isDistinct(set, file.name)) continue;
            const digest = digestOf(JSON.stringify(rule.factsOf(card).map(({ value }) => value)));
            for (const key of unique(rule.groupsOf(card).map((text) => digestOf(`${file.lang} ${fold(text)}`)))) {
              const group = groups.get(key) ?? new Map<string, string[]>();
              groups.set(key, group);
              addTo(group, digest, file.id);
            }
          }
        },
        finish() {
          const recall = recaller(dataset);
          const dissents = [...groups.values()]
            .filter(({ size }) => size > 1)
            .map((group) => recall([...group.values()].flat().sort()))
            .flatMap((witnesses) => disputesAmong(witnesses, ({ card }) => rule.factsOf(card), evidence))
            .flatMap((claims) => dissentBetween(claims, printingIn, evidence));
          // A card can lose in several of its groups over one field.
          const once = groupBy(dissents, ({ claim }) => `${claim.witness.file.path} ${claim.topic}`);
          const distinct = [...once.values()].map(([first]) => first);
          return explainDissents(distinct, { nameOf, advice: rule.advice, allowsOtherCards: true }, evidence);
        },
      };
    },
  };
}
