import type { SetInfo } from "../../../../generated/dataset.js";
import { listAt, valueAt } from "../../../../util/json/value.js";

/** Whether `set.json` declares a tag, or an attribute of it, or a value of that. */
export function isOwn({ ownTags }: SetInfo, tag: string, attribute?: string, value?: string): boolean {
  if (attribute === undefined) return valueAt(ownTags, tag) !== undefined;
  if (value === undefined) return valueAt(ownTags, tag, attribute) !== undefined;
  return listAt(ownTags, tag, attribute).includes(value);
}
