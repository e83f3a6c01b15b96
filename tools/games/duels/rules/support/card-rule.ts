import type { CardFile } from "../../../../dataset/dataset.js";
import type { SetInfo } from "../../../../generated/dataset.js";
import type { Explanation } from "../../../../util/problem.js";
import type { FileRule, Problem, RuleInfo } from "../../../rule.js";
import type { Dialect, DuelsCard, Tag } from "../../card.js";
import { dialectOf } from "../../dialect.js";
import { fieldAt, locate, positionsOf } from "../../fields.js";
import { tableFor, type Table, type TagSpec } from "../../tag-table.js";

export interface Context {
  card: DuelsCard;
  file: CardFile;
  info: SetInfo;
  /** The dialect that the card is checked by, and its table. */
  dialect: Dialect;
  table: Table;
}

/** What is wrong with a tag. */
export interface TagProblem extends Explanation, Pick<Problem, "repair"> {
  tag: Tag;
  /** The attribute or child that it is about, which need not be there. */
  part?: string;
  /** Set to point at the attribute's name instead of its value. */
  isAboutName?: true;
  /** Where to point, if that is within the tag's text. */
  offset?: number;
  /** Set if no card can be right like this, whatever its author says. */
  isFinal?: true;
}

type TagProblems = TagProblem | TagProblem[] | undefined;
/** `only` limits a rule to one dialect. */
type Definition = RuleInfo & { only?: Dialect };

/** A rule about a card as a whole. */
export function cardRule({
  inspect,
  only,
  ...rule
}: Definition & { inspect: (context: Context) => TagProblems }): FileRule<DuelsCard> {
  return {
    ...rule,
    scope: "file",
    check(card, file, { info }) {
      const dialect = dialectOf(card, info);
      if (only !== undefined && only !== dialect) return [];
      const problems = inspect({ card, file, info, dialect, table: tableFor(dialect) }) ?? [];
      return [problems].flat().map((problem) => problemOf(card, file, problem));
    },
  };
}

/** A rule about each tag that the dialect knows, or each of those with one name. */
export function tagRule({
  inspect,
  name,
  ...rule
}: Definition & {
  name?: string;
  inspect: (tag: Tag, context: Context, spec: TagSpec) => TagProblems;
}): FileRule<DuelsCard> {
  return cardRule({
    ...rule,
    inspect: (context) =>
      context.card.tags.flatMap((tag) => {
        const spec = name === undefined || tag.name === name ? context.table.tags.get(tag.name) : undefined;
        return (spec && inspect(tag, context, spec)) ?? [];
      }),
  });
}

function problemOf(
  card: DuelsCard,
  file: CardFile,
  { tag, part, isAboutName, offset, isFinal, ...words }: TagProblem,
): Problem {
  const path = part === undefined ? tag.path : [...tag.path, part];
  const position = offset === undefined ? locate(card, path, isAboutName && "key") : positionsOf(card)(offset);
  const subject = isFinal || path.length === 0 ? undefined : { path, value: fieldAt(card, path) };
  return { file: file.path, ...position, ...words, subject, field: path };
}
