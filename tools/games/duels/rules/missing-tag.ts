import { nearestWord } from "../../../util/wording.js";
import { childOf } from "../card.js";
import { tagRule } from "./support/card-rule.js";

export const missingTag = tagRule({
  id: "missing-tag",
  severity: "error",
  doc: "A card has the ten tags that every card needs, a title has text, and a triggered ability has a `TRIGGER`.",
  inspect: (tag, { table }, { requires = [] }) =>
    requires
      .filter((name) => !childOf(tag, name))
      .map((name) => {
        const spec = table.tags.get(name);
        const required = [...(spec?.attributes ?? [])].filter(([, { required }]) => required);
        const example = [name, ...required.map(([attribute]) => `${attribute}="…"`)].join(" ");
        const unknown = tag.children.map((child) => child.name).filter((other) => !table.tags.has(other));
        const typo = nearestWord(name, unknown);
        return {
          tag,
          part: name,
          message: `${tag.parent ? `This ${tag.name}` : "The card"} has no ${name}.`,
          hint: typo
            ? `Correct the spelling of ${typo}.`
            : `Add <${example}${/^(tags|text)$/.test(spec?.content ?? "") ? ">" : " />"}.`,
        };
      }),
});
