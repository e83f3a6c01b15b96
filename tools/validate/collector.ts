import { acceptancesOf, isVouchedFor, termsOf } from "../dataset/acceptances.js";
import { addressOfPath } from "../dataset/layout.js";
import type { Acceptance, SetInfo } from "../dataset/types.generated.js";
import type { FieldValue, Finding, Problem, Severity } from "../util/problem.js";
import type { Evidence, RuleInfo } from "../games/rule.js";
import { addTo, compareText, detached, groupBy } from "../util/collections.js";
import { overlaps, type FieldPath } from "../util/json/value.js";
import { shorten } from "../util/wording.js";

/** Rules shorten the values that they quote. This is for any other part of a card that is absurdly long. */
const LONGEST_SENTENCE = 600;

export type Reporter = Pick<RuleInfo, "id" | "severity" | "supersedes">;

/** A problem, with the rule that reported it. */
export interface RuleProblem extends Problem {
  rule: Reporter;
}

/** What the rules have found so far, less what is accepted or only says the same again. */
export interface FindingCollector {
  /** With what another ledger has found in the set, and the entries under `accepted` that it has used. */
  addSet(key: string, info: SetInfo, found?: readonly RuleProblem[], used?: readonly Acceptance[]): void;
  /** A rule that `compares` files stands back from a field where another has found something as bad. */
  record(rule: Reporter, problems: readonly Problem[], options?: { compares: boolean }): void;
  evidence: Evidence;
  isUsed(acceptance: Acceptance): boolean;
  /** All that was recorded, for another ledger. */
  recorded(): RuleProblem[];
  /** Ordered by file and place. */
  entries(): RuleProblem[];
}

export function collectFindings(): FindingCollector {
  const infos = new Map<string, SetInfo>();
  const byFile = new Map<string, RuleProblem[]>();
  const used = new Set<Acceptance>();

  function worstAt(file: string, path: FieldPath): Severity | undefined {
    const entries = byFile.get(file);
    if (!entries) return undefined;
    const severities = entries
      .filter((entry) => !(entry.repair && entry.rule.severity === "warning"))
      .filter((entry) => fieldsIn(entry).some((field) => overlaps(field, path)))
      .map(({ rule }) => rule.severity);
    return severities.includes("error") ? "error" : severities[0];
  }

  function isAccepted(file: string, subject: FieldValue | undefined): boolean {
    const address = addressOfPath(file);
    const info = infos.get(address.set);
    return info !== undefined && isVouchedFor(info, address, subject);
  }

  /** Whether `set.json` accepts this very finding. It notes the entries that do. */
  function useAcceptances(rule: Reporter, { file, subject }: Problem): boolean {
    const address = addressOfPath(file);
    const info = infos.get(address.set);
    const acceptances = info && subject ? acceptancesOf(info, address, rule.id, subject) : [];
    for (const acceptance of acceptances) used.add(acceptance);
    return acceptances.length > 0;
  }

  /** That a known misprint differs from other cards is no news, so an accepted value counts as a warning. */
  function isEcho({ severity }: Reporter, { file, subject }: Problem): boolean {
    const worst = subject && (worstAt(file, subject.path) ?? (isAccepted(file, subject) ? "warning" : undefined));
    return worst === "error" || worst === severity;
  }

  return {
    addSet(key, info, found = [], usedThere = []) {
      infos.set(key, info);
      for (const entry of found) addTo(byFile, entry.file, entry);
      for (const acceptance of usedThere) used.add(acceptance);
    },
    record(rule, problems, options) {
      const open = problems.filter((problem) => !useAcceptances(rule, problem));
      for (const problem of open.filter((candidate) => !options?.compares || !isEcho(rule, candidate))) {
        const repair = problem.repair && !isAccepted(problem.file, problem.subject) ? problem.repair : undefined;
        addTo(byFile, problem.file, { ...detached({ ...problem, repair }), rule });
      }
    },
    evidence: {
      worstAt: (file, path) => worstAt(file.path, path),
      isAccepted: (file, subject) => isAccepted(file.path, subject),
    },
    isUsed: (acceptance) => used.has(acceptance),
    recorded: () => [...byFile.values()].flat(),
    entries: () =>
      [...byFile.values()]
        .flatMap((entries) => {
          const byRule = [...groupBy(entries, ({ rule }) => rule).values()];
          const isSuperseded = (entry: RuleProblem) =>
            byRule.some(
              (some) => some[0].rule.supersedes?.includes(entry.rule.id) && some.some((it) => spans(it, entry)),
            );
          return entries.filter((entry) => !isSuperseded(entry));
        })
        .sort((a, b) => compareText(a.file, b.file) || a.line - b.line || a.column - b.column),
  };
}

function fieldsIn({ subject, covers = [] }: Problem): FieldPath[] {
  return subject ? [subject.path, ...covers] : [];
}

/** Whether a problem is about the whole file, or about the other's field. */
function spans(problem: Problem, other: Problem): boolean {
  return !problem.subject || fieldsIn(problem).some((path) => overlaps(path, other.subject?.path ?? other.field ?? []));
}

export function findingOf({ rule, file, line, column, message, hint, related, subject, repair }: RuleProblem): Finding {
  return {
    rule: rule.id,
    severity: rule.severity,
    file,
    line,
    column,
    message: shorten(message, LONGEST_SENTENCE),
    ...(hint ? { hint: shorten(hint, LONGEST_SENTENCE) } : {}),
    ...(related ? { related } : {}),
    ...(repair ? { fixable: true } : {}),
    ...(subject ? { accept: termsOf(addressOfPath(file), rule.id, subject) } : {}),
  };
}
