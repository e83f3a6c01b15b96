import { nearestWord } from "../../../util/wording.js";
import type { Tag } from "../card.js";
import { anySpecOf, childNamesOf } from "../tag-table.js";
import { cardRule, type Context, type TagProblem } from "./support/card-rule.js";
import { isOwn } from "./support/own-tags.js";
import { isOutOfPlace, placeHint } from "./support/placement.js";

export const unknownTag = cardRule({
  id: "unknown-tag",
  severity: "warning",
  doc: "Every tag is in the [tag table](duels-reference.md), or under `ownTags` in `set.json`. In a 2013 set, it is also in a place where it has been seen.",
  inspect: (context) => context.card.tags.flatMap((tag) => inspectTag(tag, context) ?? []),
});

function inspectTag(tag: Tag, { table, dialect, info }: Context): TagProblem | undefined {
  const { name, parent } = tag;
  // What a tag of the modder's own holds is their business.
  if (!parent || isOwn(info, name) || (table.tags.get(parent.name)?.content ?? "unknown") === "unknown")
    return undefined;
  if (table.tags.has(name)) {
    if (dialect === "2014" || !isOutOfPlace(tag, table)) return undefined;
    return { tag, message: `${name} is not known inside ${parent.name}.`, hint: placeHint(tag, table) };
  }
  if (anySpecOf(name)) {
    const hint = "It belongs to the other one, so the game is likely to ignore it.";
    return { tag, message: `${name} is not a tag of the ${dialect} dialect.`, hint };
  }
  const meant = nearestWord(name, childNamesOf(table, parent.name)) ?? nearestWord(name, [...table.tags.keys()]);
  const hint = meant ? `Did you mean ${meant}?` : 'If it is a tag of your own, list it under "ownTags" in set.json.';
  return { tag, message: `The tag ${name} is unknown.`, hint };
}
