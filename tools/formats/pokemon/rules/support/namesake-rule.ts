import { hash } from "node:crypto";
import { addTo, unique } from "../../../../dataset/collections.js";
import { printingKey } from "../../../../dataset/dataset.js";
import type { DatasetRule, RuleInfo } from "../../../../dataset/rule.js";
import { listOf } from "../../../../dataset/wording.js";
import type { SoundCard } from "../../check-schema.js";
import { printingOf } from "../../names.js";
import { disputesAmong, dissentBetween, type Claim, type Side } from "./dispute.js";
import { byFile, explainDissent, MOST_DIFFERENCES } from "./explain-dissent.js";
import type { Fact } from "./facts.js";
import { recaller, witnessesOf } from "./witness.js";

interface NamesakeRule extends RuleInfo {
  /** Equal for the cards of a language that should agree. A card that takes no part has none. */
  groupOf: (card: SoundCard) => string | undefined;
  factsOf: (card: SoundCard) => Fact[];
  advice: string;
}

const printingIn = ({ witness: { set, file } }: Claim) => `${set.key} ${printingKey(set, file)}`;
const nameOf = (side: Side) =>
  listOf(unique(side.map(({ witness: { file } }) => `${file.set}/${printingOf(file.name)}`)), "and", 4);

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
            const name = rule.groupOf(card);
            if (name === undefined) continue;
            const group = groups.get(`${file.lang} ${name}`) ?? new Map<string, string[]>();
            groups.set(`${file.lang} ${name}`, group);
            addTo(group, hash("md5", JSON.stringify(rule.factsOf(card).map(({ value }) => value)), "base64"), file.id);
          }
        },
        finish() {
          const recall = recaller(dataset);
          const dissents = [...groups.values()]
            .filter(({ size }) => size > 1)
            .map((group) => recall([...group.values()].flat().sort()))
            .flatMap((witnesses) => disputesAmong(witnesses, ({ card }) => rule.factsOf(card), evidence))
            .flatMap((claims) => dissentBetween(claims, printingIn, evidence));
          return byFile(dissents)
            .filter(({ length }) => length <= MOST_DIFFERENCES)
            .flat()
            .map((dissent) => explainDissent(dissent, { nameOf, advice: rule.advice }));
        },
      };
    },
  };
}
