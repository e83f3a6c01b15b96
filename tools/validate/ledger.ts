import { addTo, compareText } from "../dataset/collections.js";
import type { Finding, Problem, Severity } from "../dataset/finding.js";
import { overlaps, type FieldPath } from "../dataset/json/value.js";
import { addressOfPath } from "../dataset/layout.js";
import type { Evidence, RuleInfo } from "../dataset/rule.js";
import type { Acceptance, SetInfo } from "../dataset/types.generated.js";
import { acceptancesOf, altersAccepted, termsOf } from "./acceptances.js";

type Reporter = Pick<RuleInfo, "id" | "severity" | "supersedes">;

/** A problem, with the rule that reported it. */
export interface Entry extends Problem {
  rule: Reporter;
}

/** What the rules have found so far, less what is accepted or only says the same again. */
export interface Ledger {
  addSet(key: string, info: SetInfo): void;
  /** With `dropsEchoes`, it leaves out a problem at a field where another rule has found something as bad. */
  record(rule: Reporter, problems: readonly Problem[], options?: { dropsEchoes: boolean }): void;
  evidenceFor(rule: Reporter): Evidence;
  isUsed(acceptance: Acceptance): boolean;
  hasErrors(): boolean;
  /** Ordered by file and place. */
  entries(): Entry[];
}

export function openLedger(): Ledger {
  const infos = new Map<string, SetInfo>();
  const byFile = new Map<string, Entry[]>();
  const used = new Set<Acceptance>();
  let hasErrors = false;

  function worstAt(file: string, path: FieldPath): Severity | undefined {
    const near = byFile.get(file)?.filter((entry) => !entry.repair && fieldsIn(entry).some((it) => overlaps(it, path)));
    if (!near?.length) return undefined;
    return near.some(({ rule }) => rule.severity === "error") ? "error" : "warning";
  }

  function isEcho({ severity }: Reporter, { file, subject }: Problem): boolean {
    const worst = subject && worstAt(file, subject.path);
    return worst === "error" || worst === severity;
  }

  /** The problem as it stands once `set.json` has had its say, unless that accepts it. */
  function afterAcceptances(rule: Reporter, problem: Problem): Problem | undefined {
    const address = addressOfPath(problem.file);
    const info = infos.get(address.set);
    if (!problem.subject || !info) return problem;
    const acceptances = acceptancesOf(info, address, rule.id, problem.subject);
    for (const acceptance of acceptances) used.add(acceptance);
    if (acceptances.length > 0) return undefined;
    return altersAccepted(info, address, problem.subject) ? withoutRepair(problem) : problem;
  }

  return {
    addSet: (key, info) => infos.set(key, info),
    record(rule, problems, options) {
      const open = problems.flatMap((problem) => afterAcceptances(rule, problem) ?? []);
      for (const problem of open.filter((candidate) => !options?.dropsEchoes || !isEcho(rule, candidate))) {
        addTo(byFile, problem.file, { ...problem, rule });
        hasErrors ||= rule.severity === "error";
      }
    },
    evidenceFor: (rule) => ({
      worstAt: (file, path) => worstAt(file.path, path),
      isAccepted(file, subject) {
        const info = infos.get(file.set);
        return info !== undefined && acceptancesOf(info, file, rule.id, subject).length > 0;
      },
    }),
    isUsed: (acceptance) => used.has(acceptance),
    hasErrors: () => hasErrors,
    entries: () =>
      [...byFile.values()]
        .flatMap((entries) => {
          const superseding = entries.filter(({ rule }) => rule.supersedes);
          return entries.filter((entry) => !superseding.some((other) => supersedes(other, entry)));
        })
        .sort((a, b) => compareText(a.file, b.file) || a.line - b.line || a.column - b.column),
  };
}

export function withoutRepair(problem: Problem): Problem {
  return { ...problem, repair: undefined };
}

function fieldsIn({ subject, covers = [] }: Problem): FieldPath[] {
  return subject ? [subject.path, ...covers] : [];
}

function supersedes(entry: Entry, other: Entry): boolean {
  const isSameField = !entry.subject || fieldsIn(entry).some((path) => overlaps(path, other.subject?.path ?? []));
  return isSameField && entry.rule.supersedes?.includes(other.rule.id) === true;
}

export function findingOf({ rule, file, line, column, message, hint, related, subject, repair }: Entry): Finding {
  return {
    rule: rule.id,
    severity: rule.severity,
    file,
    line,
    column,
    message,
    ...(hint ? { hint } : {}),
    ...(related ? { related } : {}),
    ...(repair ? { fixable: true } : {}),
    ...(subject ? { accept: termsOf(addressOfPath(file), rule.id, subject) } : {}),
  };
}
