import type { CardFile, CardSet, Dataset, SetFolder } from "../dataset/dataset.js";
import type { FieldPath } from "../util/json/value.js";
import type { FieldValue, Problem, Severity } from "../util/problem.js";

export interface RuleInfo {
  id: string;
  severity: Severity;
  /** What the rule asks for, as the rule reference shows it. */
  doc: string;
  /** What `fix` does about it, if any of its problems come with a repair. */
  fixes?: string;
  /** Rules whose findings only restate this rule's finding in the same file and field, and are dropped. */
  supersedes?: readonly string[];
}

/** What is known of the cards before a rule runs. It helps a rule that compares files to blame the right one. */
export interface Evidence {
  /** The worst that earlier rules found in or around a field, apart from what is accepted or only untidy. */
  worstAt(file: CardFile, path: FieldPath): Severity | undefined;
  /** Whether `set.json` accepts a finding of any rule on this value. */
  isAccepted(file: CardFile, subject: FieldValue): boolean;
}

export interface FileRule<Card = unknown> extends RuleInfo {
  scope: "file";
  check(card: Card, file: CardFile, set: SetFolder): Problem[];
}

export interface SetRule extends RuleInfo {
  scope: "set";
  check(set: CardSet, evidence: Evidence): Problem[];
}

/** Sees all the foils and languages of one card. */
export interface PrintingRule extends RuleInfo {
  scope: "printing";
  check(files: readonly CardFile[], set: SetFolder, evidence: Evidence): Problem[];
}

/** Takes notes on each set, and reports from them at the end. It reads again the few cards that it must compare. */
export interface DatasetRule<Notes = unknown> extends RuleInfo {
  scope: "dataset";
  /** Set if it warns of look-alikes that must not be merged. `dedupe` then lists its findings too. */
  findsLookalikes?: true;
  /** Plain data, since it may be taken on another thread, and small, since it outlives the set. */
  notesOn(set: CardSet, evidence: Evidence, dataset: Dataset): Notes;
  /** `add` gets the notes in the order of the sets. */
  start(dataset: Dataset, evidence: Evidence): { add(notes: Notes): void; finish(): Problem[] };
}

/** The `start` of a rule whose notes are few enough to wait as they are. */
export function atTheEnd<Notes>(check: (notes: Notes[], dataset: Dataset) => Problem[]): DatasetRule<Notes>["start"] {
  return (dataset) => {
    const all: Notes[] = [];
    return { add: (notes) => all.push(notes), finish: () => check(all, dataset) };
  };
}

export type Rule<Card = unknown> = FileRule<Card> | SetRule | PrintingRule | DatasetRule;
