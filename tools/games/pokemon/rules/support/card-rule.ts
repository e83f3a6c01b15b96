import type { CardFile } from "../../../../dataset/dataset.js";
import { isList, valueAt, type FieldPath, type FieldValue } from "../../../../util/json/value.js";
import type { Explanation } from "../../../../util/problem.js";
import type { FileRule, Problem, RuleInfo } from "../../../rule.js";
import type { CardKey, RawCard } from "../../card.js";
import type { SoundCard } from "../../check-schema.js";
import type { Background } from "../../eras.js";
import { FINISH } from "../../identity.js";
import type { Tag, TextEntry, TextKind } from "../../../../generated/pokemon.js";
import { checkedCard } from "./checked-card.js";

/** What is wrong with one field of a card. The field need not be there. */
export interface FieldProblem extends Explanation, Pick<Problem, "repair" | "related" | "covers"> {
  path: FieldPath;
}

interface CardRule<Key extends CardKey> extends RuleInfo {
  /** The fields that the rule sees. It waits while one of them breaks the schema, so one mistake is one finding. */
  reads: readonly Key[];
  /** One that goes by the foil in the file's name must read `foil` too. */
  check(card: Pick<SoundCard, Key>, file: CardFile, background: Background): Iterable<FieldProblem>;
}

/** A rule about what the fields of one card mean. */
export function cardRule<Key extends CardKey>(rule: CardRule<Key>): FileRule<RawCard> {
  const reads: readonly string[] = rule.reads;
  return {
    ...rule,
    scope: "file",
    ignoresFinish: !FINISH.some((key) => reads.includes(key)),
    check(_card, file, set) {
      const { card, doubtful, background } = checkedCard(file, set);
      const problems: Problem[] = [];
      if (doubtful.length > 0 && doubtful.some((key) => reads.includes(key))) return problems;
      for (const problem of rule.check(card, file, background)) problems.push(problemOf(file, problem));
      return problems;
    },
  };
}

export function problemOf(file: CardFile, { path, ...rest }: FieldProblem): Problem {
  return { ...file.at(path), subject: subjectAt(file, path), ...rest };
}

/** A field of another file, as a finding lists it under `related`. */
export function relatedAt(file: CardFile, path: FieldPath): { file: string; line: number } {
  return { file: file.path, line: file.at(path).line };
}

/** A finding on the whole of `text` is about its structure, so it is accepted by its kinds and not by its wording. */
export function subjectAt(file: CardFile, path: FieldPath): FieldValue {
  const value = valueAt(file.value, ...path);
  const isStructure = path.length === 1 && path[0] === "text" && isList(value);
  return { path, value: isStructure ? value.map((entry) => valueAt(entry, "kind")) : value };
}

export function hasTag({ tags }: Pick<SoundCard, "tags">, tag: Tag): boolean {
  return tags?.includes(tag) ?? false;
}

/** The card's text entries of some kinds, each with its place in `text`. */
export function entriesOf({ text = [] }: Pick<SoundCard, "text">, ...kinds: TextKind[]) {
  const entries: { entry: TextEntry; index: number }[] = [];
  text.forEach((entry, index) => kinds.includes(entry.kind) && entries.push({ entry, index }));
  return entries;
}
