import { nearestWord } from "../../../util/wording.js";
import { tableFor } from "../tag-table.js";
import { tagRule, type TagProblem } from "./support/card-rule.js";
import { isOwn } from "./support/own-tags.js";

export const unknownAttribute = tagRule({
  id: "unknown-attribute",
  severity: "warning",
  doc: "Every attribute is in the [tag table](duels-reference.md), or under `ownTags` in `set.json`.",
  inspect: (tag, { info, dialect }, spec) =>
    [...tag.attributes.keys()].flatMap((part): TagProblem | [] => {
      const isForEditors = !tag.parent && /^(xmlns|xsi)(:|$)/.test(part);
      if (spec.attributes.has(part) || isForEditors || isOwn(info, tag.name, part)) return [];
      const unused = [...spec.attributes].filter(([name]) => !tag.attributes.has(name));
      const lacking = unused.filter(([, { required }]) => required).map(([name]) => name);
      const names = unused.map(([name]) => name);
      const meant = nearestWord(part, names) ?? (lacking.length === 1 ? lacking[0] : undefined);
      if (spec.undocumented && !meant) return [];
      const other = dialect === "2014" ? "2013" : "2014";
      const hint = tableFor(other).tags.get(tag.name)?.attributes.has(part)
        ? `It belongs to the ${other} dialect.`
        : meant
          ? `Did you mean ${meant}?`
          : 'If it is one of your own, list it under "ownTags" in set.json.';
      return { tag, part, isAboutName: true, message: `${tag.name} has the unknown attribute ${part}.`, hint };
    }),
});
