import type { Dataset, SetFolder } from "../dataset/dataset.js";
import { newDeclarations } from "../dataset/declarations.js";
import type { SetInfo } from "../generated/dataset.js";
import { gameOf } from "./index.js";
import { listAt } from "../util/json/value.js";

/**
 * A set's facts, with the values declared that an edit brings to a card and the schema lacks. A value that no set has
 * yet may be a slip, so it takes `isVouchedFor`.
 */
export function withDeclarations(
  dataset: Dataset,
  set: SetFolder,
  card: Record<"before" | "after", unknown>,
  isVouchedFor: boolean,
): SetInfo {
  const { editing } = gameOf(set);
  const unknownOn = (value: unknown): SetInfo => ({ ...set.info, declared: editing.newValues?.([value], true) });
  const isInUse = (field: string, value: string) =>
    dataset.keys.some((key) => listAt(dataset.readInfo(key)?.value, "declared", field).includes(value));
  return newDeclarations(isVouchedFor ? undefined : unknownOn(card.before), unknownOn(card.after))
    .filter(({ field, value }) => isVouchedFor || isInUse(field, value))
    .reduce((info, { field, value }) => {
      const held = listAt(info.declared, field);
      return held.includes(value) ? info : { ...info, declared: { ...info.declared, [field]: [...held, value] } };
    }, set.info);
}
