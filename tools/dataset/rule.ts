import type { CardFile, CardSet, Dataset, SetFolder } from "./dataset.js";
import type { Problem, Severity } from "./finding.js";

export interface RuleInfo {
  id: string;
  severity: Severity;
  /** What the rule asks for, as the rule reference shows it. */
  doc: string;
  /** Rules whose findings in a file only restate this rule's finding there, and are dropped. */
  supersedes?: readonly string[];
}

export interface FileRule<Card = unknown> extends RuleInfo {
  scope: "file";
  check(card: Card, file: CardFile, set: SetFolder): Problem[];
}

export interface SetRule extends RuleInfo {
  scope: "set";
  check(set: CardSet): Problem[];
}

/** Sees each set in turn and reports at the end. It keeps small summaries, never whole cards. */
export interface DatasetRule extends RuleInfo {
  scope: "dataset";
  start(dataset: Dataset): { add(set: CardSet): void; finish(): Problem[] };
}
