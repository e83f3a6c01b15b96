import type { SetInfo } from "../generated/dataset.js";

/** The enum values that a set declares now, and did not before. */
export function newDeclarations(before: SetInfo | undefined, after: SetInfo): { field: string; value: string }[] {
  const held = new Map<string, string[]>(Object.entries(before?.declared ?? {}));
  return Object.entries(after.declared ?? {}).flatMap(([field, values]) =>
    values.filter((value) => !held.get(field)?.includes(value)).map((value) => ({ field, value })),
  );
}
