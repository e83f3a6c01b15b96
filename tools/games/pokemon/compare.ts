import type { Difference } from "../../dataset/stored-game.js";
import { valueChanges } from "../../util/json/differences.js";
import { valueAt } from "../../util/json/value.js";
import type { RawCard } from "./card.js";
import { withoutEmptyFields } from "./empty-fields.js";
import { entryName } from "./field-names.js";
import { BY_SOURCE } from "./identity.js";

export function compare(before: RawCard, after: RawCard): Difference[] {
  return valueChanges(withoutEmptyFields(before), withoutEmptyFields(after)).map((change) => {
    const [key, index = 0, ...rest] = change.path;
    const entry = key === "text" && rest.length > 0 ? entryName(valueAt(before, key, index)) : undefined;
    return {
      ...change,
      field: change.path.join("."),
      ...(entry ? { within: entry } : {}),
      isReference: BY_SOURCE.some((name) => name === key),
    };
  });
}
