import { hash } from "node:crypto";
import { unique, uniqueBy } from "../../../../util/collections.js";
import { cached } from "../../../../util/memo.js";
import { listOf } from "../../../../util/wording.js";
import type { DatasetRule, RuleInfo } from "../../../rule.js";
import type { SoundCard } from "../../check-schema.js";
import type { Background } from "../../eras.js";
import { fold } from "../../gameplay.js";
import { printingOf } from "../../names.js";
import { alikeIn, rereadRequest } from "./comparable.js";
import { disputesAmong, dissentBetween, type Claim, type Side } from "./dispute.js";
import { explainDissents } from "./explain-dissent.js";
import type { Fact } from "./facts.js";

interface NamesakeRule extends RuleInfo {
  /** The cards of a language that share one of these texts should agree. Spacing, case and accents do not count. */
  groupsOf: (card: SoundCard, background: Background) => string[];
  factsOf: (card: SoundCard) => Fact[];
  /** What shows whether a group's cards may differ in those, and must be read again. By default a digest of them all. */
  summaryOf?: (card: SoundCard) => Summary;
  advice: string;
}

/** Values that are compared place by place. One that is undefined agrees with any. */
type Summary = Fact["value"][];

/** The cards of a group, with all that they say. That is null once they differ. */
type Groups = Map<string, { summary: Summary | null; ids: string[] }>;

const digestOf = (text: string) => hash("md5", text, "base64");
const printingIn = ({ checked: { file } }: Claim) => `${file.set}/${printingOf(file.name)}`;
const nameOf = cached((side: Side) => listOf(unique(side.map(printingIn)), "and", 4));

/** A rule that like-named cards agree on some facts, in whichever sets of one era they are. */
export function namesakeRule(rule: NamesakeRule): DatasetRule<Groups> {
  return {
    ...rule,
    scope: "dataset",
    notesOn(set) {
      const groups: Groups = new Map();
      for (const foils of alikeIn(set)) {
        const [{ card, file, background }] = foils;
        const ids = foils.map((it) => it.file.id);
        const texts = rule.groupsOf(card, background);
        if (texts.length === 0) continue;
        const summary = rule.summaryOf?.(card) ?? [
          digestOf(JSON.stringify(rule.factsOf(card).map(({ value }) => value))),
        ];
        for (const key of unique(texts.map((text) => digestOf(`${background.era} ${file.lang} ${fold(text)}`))))
          join(groups, key, summary, ids);
      }
      return groups;
    },
    check(sets, _dataset, evidence) {
      const groups: Groups = new Map();
      for (const notes of sets) for (const [key, { summary, ids }] of notes) join(groups, key, summary, ids);
      const differing = [...groups.values()].filter(({ summary }) => summary === null).map(({ ids }) => ids.sort());
      return rereadRequest(differing.flat(), (reread) => {
        const dissents = differing
          .flatMap((ids) => disputesAmong(reread(ids), ({ card }) => rule.factsOf(card), evidence))
          .flatMap((claims) => dissentBetween(claims, printingIn, evidence));
        // A card can lose in several of its groups over one field.
        const distinct = uniqueBy(dissents, ({ claim }) => `${claim.checked.file.path} ${claim.topic}`);
        return explainDissents(distinct, { nameOf, advice: rule.advice, allowsOtherCards: true }, evidence);
      });
    },
  };
}

function join(groups: Groups, key: string, summary: Summary | null, ids: readonly string[]): void {
  const group = groups.get(key);
  if (!group) groups.set(key, { summary, ids: [...ids] });
  else {
    group.summary = group.summary && summary && agreed(group.summary, summary);
    group.ids.push(...ids);
  }
}

function agreed(a: Summary, b: Summary): Summary | null {
  const both = a.map((value, at) => value ?? b[at]);
  return b.every((value, at) => value === undefined || value === both[at]) ? both : null;
}
