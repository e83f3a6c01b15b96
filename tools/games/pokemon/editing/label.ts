// Reads a variant's label, such as "1st-edition-shadowless", as the fields that it stands for.

import type { SetInfo } from "../../../generated/dataset.js";
import type { RawCard } from "../card.js";
import { declaredAt } from "../declared.js";
import { knownValues } from "../shape.js";

export interface Label {
  /** Its stamps, print run and size. */
  marks: RawCard;
  /** The words that stand for none of those, such as "reverse". */
  rest: string;
}

/** "1ST_EDITION" for "1st-edition". */
export function asFixedValue(text: string): string {
  return text
    .trim()
    .toUpperCase()
    .replace(/[\s-]+/g, "_");
}

export function readLabel(label: string, info: SetInfo): Label {
  let rest = `_${asFixedValue(label)}_`;
  // The longest first, since one value may be a part of another.
  const take = (values: readonly unknown[]) =>
    values
      .map(String)
      .sort((a, b) => b.length - a.length)
      .filter((value) => {
        const before = rest;
        rest = rest.replace(`_${value}_`, "_");
        return rest !== before;
      })
      .sort((a, b) => asFixedValue(label).indexOf(a) - asFixedValue(label).indexOf(b));
  const valuesOf = (field: string) => [...knownValues(field), ...declaredAt([field], info)];
  const stamps = take(valuesOf("stamps"));
  const [run] = take(valuesOf("print_run"));
  // Today's oversized cards have known measurements.
  const [size] = take(info.era ? ["JUMBO"] : []);
  return {
    marks: { ...(stamps.length > 0 ? { stamps } : {}), ...(run ? { print_run: run } : {}), ...(size ? { size } : {}) },
    rest: rest.split("_").filter(Boolean).join("-").toLowerCase(),
  };
}
