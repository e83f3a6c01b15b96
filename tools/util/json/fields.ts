import { isDeepStrictEqual } from "node:util";
import { compareText, unique } from "../collections.js";

/** A card's values by dotted path, such as `text.0.damage.amount`. Layout and empty values play no part in it. */
export type Fields = ReadonlyMap<string, unknown>;

/** Equal for cards that hold the same values. */
export function keyOfFields(fields: Fields): string {
  return JSON.stringify([...fields].sort(([a], [b]) => compareText(a, b)));
}

/** The paths at which the cards do not all hold the same value. */
export function differingFields(first: Fields, ...others: Fields[]): string[] {
  const paths = unique([first, ...others].flatMap((fields) => [...fields.keys()]));
  return paths.filter((path) => others.some((other) => !isDeepStrictEqual(first.get(path), other.get(path))));
}
