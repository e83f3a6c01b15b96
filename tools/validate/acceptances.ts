import { isDeepStrictEqual } from "node:util";
import type { FieldValue } from "../dataset/finding.js";
import { overlaps } from "../dataset/json/value.js";
import { variantId, type Address } from "../dataset/layout.js";
import type { Acceptance, SetInfo } from "../dataset/types.generated.js";

export type Terms = Omit<Acceptance, "reason">;

/** The entry that would accept a finding. */
export function termsOf({ lang, name }: Address, rule: string, { path, value }: FieldValue): Terms {
  return { card: `${lang}/${name}`, rule, field: path.join("."), value: value ?? null };
}

/** An entry names a file by its language and name, by its whole id, or by its name in every language. */
export function namesCard({ card }: Terms, address: Address): boolean {
  return [address.name, `${address.lang}/${address.name}`, variantId(address)].includes(card);
}

/** The entries of a `set.json` that accept a finding. */
export function acceptancesOf(info: SetInfo, address: Address, rule: string, subject: FieldValue): Acceptance[] {
  return (info.accepted ?? []).filter(
    (entry) =>
      entry.rule === rule &&
      entry.field === subject.path.join(".") &&
      namesCard(entry, address) &&
      isDeepStrictEqual(entry.value, subject.value ?? null),
  );
}

/** Whether a repair would alter a text that someone has vouched for, under any rule, as being so in print. */
export function altersAccepted(info: SetInfo, address: Address, subject: FieldValue | undefined): boolean {
  return (info.accepted ?? []).some(
    (entry) =>
      subject !== undefined &&
      namesCard(entry, address) &&
      overlaps(entry.field.split("."), subject.path) &&
      isDeepStrictEqual(entry.value, subject.value),
  );
}
