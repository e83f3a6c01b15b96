import { isDeepStrictEqual } from "node:util";
import { acceptCommand, entryToCopy, namesCard, termsOf, type Terms } from "../../dataset/acceptances.js";
import { addressOfPath } from "../../dataset/layout.js";
import type { Game } from "../../games/game.js";
import { gameById } from "../../games/index.js";
import type { Problem, Rule, RuleInfo } from "../../games/rule.js";
import { gameRules } from "../../games/rules.js";
import type { Acceptance } from "../../generated/dataset.js";
import { lazy } from "../../util/memo.js";
import type { Place } from "../../util/problem.js";
import { nearestWord, quote } from "../../util/wording.js";
import type { FindingCollector } from "../collector.js";
import type { RuleProblem } from "../finding.js";

export interface AcceptingSet {
  key: string;
  game: Game["id"];
  accepted: { acceptance: Acceptance; place: Place; isUsed: boolean }[];
}

/** It judges what the other rules found, so it runs after them all. */
export const unusedAcceptance: RuleInfo = {
  id: "unused-acceptance",
  severity: "warning",
  doc: "Each entry under `accepted` in `set.json` hides a finding. An entry is not judged while an error could keep its rule from running.",
  fixes: "Removes the entry, unless it looks like a mistyped entry for a finding that is still there.",
};

export function findUnusedAcceptances(
  sets: readonly AcceptingSet[],
  collector: FindingCollector,
  isPartial: boolean,
): Problem[] {
  const problems = lazy(() => collector.problems());
  return sets.flatMap((set) =>
    set.accepted.flatMap(({ acceptance, place }, index) => {
      const hasNotRun =
        isPartial && gameRules[set.game].some(({ id, scope }) => id === acceptance.rule && scope === "dataset");
      const explanation =
        hasNotRun || collector.isUsed(acceptance) ? undefined : judge(acceptance, index, set, problems());
      return explanation ? { ...place, ...explanation } : [];
    }),
  );
}

function judge(
  acceptance: Acceptance,
  index: number,
  set: AcceptingSet,
  problems: RuleProblem[],
): Pick<Problem, "message" | "hint" | "repair"> | undefined {
  const rules = gameRules[set.game];
  const rule = rules.find(({ id }) => id === acceptance.rule);
  const inSet = problems.filter(({ file }) => addressOfPath(file).set === set.key);
  const onCard = inSet.filter(({ file }) => namesCard(acceptance, addressOfPath(file)));
  if (!rule || onCard.some((entry) => entry.rule.id === rule.id && !entry.subject)) {
    const intended = nearestWord(acceptance.rule, rule ? [] : rules.map(({ id }) => id));
    return {
      message: `This entry does nothing, because no finding of ${quote(acceptance.rule)} on ${acceptance.card} can be accepted.`,
      hint: intended ? `Did you mean ${quote(intended)}?` : "Correct the file instead, and remove this entry.",
    };
  }

  const meant = inSet.flatMap((entry) => nearMiss(acceptance, entry) ?? [])[0];
  if (meant) {
    const entry = entryToCopy(meant);
    return {
      message: `This entry does not match the finding of ${quote(rule.id)} on ${meant.card}, so it hides nothing.`,
      hint: `If the card is right as it is now, ${entry ? `the entry needs ${entry}` : `remove the entry and run ${acceptCommand(set.key, meant)}`}.`,
    };
  }
  if (problems.some((entry) => keepsFromRunning(entry, rule, acceptance, set))) return undefined;
  return {
    message: `${quote(rule.id)} finds nothing in ${quote(acceptance.field)} of ${acceptance.card}, so this entry is not needed.`,
    hint: "Remove it.",
    repair: [{ path: ["accepted", index], value: undefined }],
  };
}

/** The terms of an open finding that differ from the entry's in only one of card, field and value. */
function nearMiss(acceptance: Acceptance, { rule, file, subject }: RuleProblem): Terms | undefined {
  if (rule.id !== acceptance.rule || !subject) return undefined;
  const address = addressOfPath(file);
  const terms = termsOf(address, rule.id, subject);
  const matches = [
    namesCard(acceptance, address),
    terms.field === acceptance.field,
    isDeepStrictEqual(terms.value, acceptance.value),
  ];
  return matches.filter(Boolean).length > 1 ? terms : undefined;
}

/** Rules stand back from a card that has an error, so any error within a rule's reach may be why it found nothing. */
function keepsFromRunning(
  entry: RuleProblem,
  rule: Rule,
  acceptance: Acceptance,
  { key, game }: AcceptingSet,
): boolean {
  if (entry.rule.severity !== "error") return false;
  const address = addressOfPath(entry.file);
  const name = acceptance.card.split("/").at(-1) ?? "";
  const { identity } = gameById(game);
  const isInScope = {
    file: address.set === key && namesCard(acceptance, address),
    printing: address.set === key && identity.printingOf(address.name) === identity.printingOf(name),
    set: address.set === key,
    dataset: true,
  };
  return isInScope[rule.scope];
}
