import { quote } from "../../../../util/wording.js";
import type { FileRule, RuleInfo } from "../../../rule.js";
import { childOf, type DuelsCard, type Tag } from "../../card.js";
import { filenameOf } from "../../identity.js";
import { judge } from "../../values.js";
import { tagRule, type Context, type TagProblem } from "./card-rule.js";
import { isOwn } from "./own-tags.js";

/** A rule that reports the values which are certainly wrong if it is an error, and the doubtful ones if it is a warning. */
export function valueRule(rule: RuleInfo): FileRule<DuelsCard> {
  return tagRule({
    ...rule,
    fixes: "Corrects a value that differs from a valid one only in spaces, letter case or a well-known slip.",
    inspect: (tag, context, { attributes }) =>
      [...tag.attributes].flatMap(([part, value]): TagProblem | [] => {
        const type = attributes.get(part)?.type;
        const judged = type && judge(value, type);
        if (!judged || judged.isCertain !== (rule.severity === "error")) return [];
        if (isOwn(context.info, tag.name, part, value) || isTypeLeftOut(tag, value, context)) return [];
        const { clause, hint, correction } = judged;
        const message = `${tag.name} has an empty ${part}.`;
        return {
          tag,
          part,
          message: value === "" ? message : `The ${part} of ${tag.name} is ${quote(value)}, which ${clause}.`,
          hint,
          repair: correction === undefined ? undefined : [{ path: [...tag.path, part], value: correction }],
        };
      }),
  });
}

/** In 2013, back faces and mana tokens are given no type on purpose. */
function isTypeLeftOut({ name }: Tag, value: string, { card, dialect }: Context): boolean {
  if (dialect !== "2013" || name !== "TYPE" || value !== "") return false;
  return /TOKEN/.test(filenameOf(card) ?? "") || childOf(card.root, "POWER") !== undefined;
}
