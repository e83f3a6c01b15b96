import { differingFields } from "../../dataset/fields.js";
import type { Difference } from "../../dataset/format.js";
import type { DuelsCard } from "./card.js";
import { fieldsOf, tagAt } from "./fields.js";
import { languageOf, standardTag } from "./languages.js";

export function compare(before: DuelsCard, after: DuelsCard): Difference[] {
  const [old, present] = [fieldsOf(before), fieldsOf(after)];
  return differingFields(present, old).map((field) => {
    const path = field.split(".");
    const change = { path, before: old.get(field), after: present.get(field), field, isReference: false };
    const tag = tagAt(after, path) ?? tagAt(before, path);
    const code = tag?.name === "LOCALISED_TEXT" ? languageOf(tag) : "";
    return code ? { ...change, field: path.slice(0, -1).join("."), lang: standardTag(code) } : change;
  });
}
