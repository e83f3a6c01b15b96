import { listOf } from "../../../../util/wording.js";
import type { Tag } from "../../card.js";
import type { Table } from "../../tag-table.js";

/** Whether a tag is in a parent that the table does not list. Only documented tags have a full list. */
export function isOutOfPlace({ name, parent }: Tag, { tags }: Table): boolean {
  const [spec, parentSpec] = [tags.get(name), parent && tags.get(parent.name)];
  if (!parent || !spec || !parentSpec || spec.undocumented || parentSpec.undocumented) return false;
  return !spec.parents.includes(parent.name);
}

export function placeHint({ name, parent }: Tag, { tags }: Table): string {
  if (name === "DURATION" && parent?.name === "STATIC_ABILITY") return "A static ability never ends. Remove it.";
  const parents = tags.get(name)?.parents ?? [];
  return parents.length > 0 ? `It belongs in ${listOf(parents, "or")}.` : "A file holds one card.";
}
