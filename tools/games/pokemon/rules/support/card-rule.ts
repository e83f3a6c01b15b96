import type { CardFile, CardSet } from "../../../../dataset/dataset.js";
import type { Tag, TextEntry, TextKind } from "../../../../generated/pokemon.js";
import { isList, valueAt, type FieldPath, type FieldValue } from "../../../../util/json/value.js";
import { cached } from "../../../../util/memo.js";
import type { Explanation } from "../../../../util/problem.js";
import type { FileRule, Problem, RuleInfo } from "../../../rule.js";
import type { CardKey, RawCard } from "../../card.js";
import type { SoundCard } from "../../check-schema.js";
import type { Background } from "../../eras.js";
import { placeOf } from "../../fields.js";
import { printingsOf, variantsIn, wordingsIn } from "../../printing.js";
import { variantOf, type Variant } from "../../variant.js";

/** What is wrong with one field of a card. The field need not be there. */
export interface FieldProblem extends Explanation, Pick<Problem, "repair" | "related" | "covers"> {
  path: FieldPath;
}

interface CardRule<Key extends CardKey> extends RuleInfo {
  /** The fields that the rule sees. It waits while one of them breaks the schema, so one mistake is one finding. */
  reads: readonly Key[];
  /** Set if it reads `text`, but no words in it decide whether a card passes. */
  ignoresWords?: true;
  /** One that goes by the foil in the file's name must read `foil` too. */
  check(card: Pick<SoundCard, Key>, file: CardFile, background: Background): Iterable<FieldProblem>;
}

/** A rule about what the fields of one card mean. It looks once at the files that have the same in those fields. */
export function cardRule<Key extends CardKey>(rule: CardRule<Key>): FileRule<RawCard> {
  const reads: readonly string[] = rule.reads;
  const places = reads.map((key) => (key === "text" && rule.ignoresWords ? "value" : placeOf([key])));
  const [readsFinish, readsWords] = [places.includes("finish"), places.includes("word")];
  const problemsIn = ({ card, doubtful, file, background }: Variant) =>
    doubtful.some((key) => reads.includes(key)) ? [] : rule.check(card, file, background);
  const breaks = (variant: Variant) => !problemsIn(variant)[Symbol.iterator]().next().done;
  const groupsIn = readsWords ? wordingsIn : valueGroupsIn;
  const breakingIn = (set: CardSet) => groupsIn(set).filter(([first]) => breaks(first));
  const amongGroups = (set: CardSet) => breakingIn(set).flatMap(filesOf);
  return {
    ...rule,
    scope: "file",
    suspectsIn: readsFinish ? filesWhere(breaks) : amongGroups,
    check: (_card, file, set) => Array.from(problemsIn(variantOf(file, set)), (problem) => problemOf(file, problem)),
  };
}

const valueGroupsIn = cached((set: CardSet) => printingsOf(set).flatMap(({ byValues }) => byValues));

export function filesWhere(test: (variant: Variant) => boolean): (set: CardSet) => CardFile[] {
  return (set) => filesOf(variantsIn(set).filter(test));
}

const filesOf = (variants: readonly Variant[]) => variants.map(({ file }) => file);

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
