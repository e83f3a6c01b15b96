import { compareText, sortedRecord, unique } from "../dataset/collections.js";
import { isEmpty } from "../dataset/json/value.js";
import type { SetInfo } from "../dataset/types.generated.js";

export interface Declaration {
  field: string;
  value: string;
}

/** Adds what the sources say to a set's facts. What is there already is a person's word, and stays. */
export function addFacts(info: SetInfo, facts: Partial<SetInfo>): SetInfo {
  const declared = new Map<string, string[]>(Object.entries(info.declared ?? {}));
  for (const [field, values] of Object.entries(facts.declared ?? {})) {
    const held = declared.get(field) ?? [];
    declared.set(field, unique([...held, ...values.toSorted(compareText)]));
  }
  const unlessEmpty = <T>(value: T) => (isEmpty(value) ? undefined : value);
  const { format, dialect, names, code, releaseDate, official, ...others } = info;
  return {
    format,
    dialect: dialect ?? facts.dialect,
    names: unlessEmpty(sortedRecord(Object.entries({ ...facts.names, ...names }))),
    code: code ?? facts.code,
    releaseDate: releaseDate ?? facts.releaseDate,
    official: official ?? facts.official,
    ...others,
    declared: unlessEmpty(sortedRecord(declared)),
  };
}

export function newDeclarations(before: SetInfo, after: SetInfo): Declaration[] {
  const held = new Map<string, string[]>(Object.entries(before.declared ?? {}));
  return Object.entries(after.declared ?? {}).flatMap(([field, values]) =>
    values.filter((value) => !held.get(field)?.includes(value)).map((value) => ({ field, value })),
  );
}
