import { isDeepStrictEqual } from "node:util";
import type { FieldValue } from "./finding.js";
import { overlaps, valueAt } from "./json/value.js";
import { variantId, type Address } from "./layout.js";
import type { Acceptance, SetInfo } from "./types.generated.js";

export type Terms = Omit<Acceptance, "reason">;

/** The entry that would accept a finding. */
export function termsOf({ lang, name }: Address, rule: string, { path, value }: FieldValue): Terms {
  return { card: `${lang}/${name}`, rule, field: path.join("."), value: value ?? null };
}

/** An entry names a file by its language and name, by its whole id, or by its name in every language. */
export function namesCard({ card }: Pick<Terms, "card">, address: Address): boolean {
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

/** Whether someone has vouched for a value, under any rule, as being so in print. It may be part of what they accepted. */
export function isVouchedFor(info: SetInfo, address: Address, subject: FieldValue | undefined): boolean {
  return (info.accepted ?? []).some((entry) => {
    const field = entry.field.split(".");
    if (!subject || field.length > subject.path.length || !overlaps(field, subject.path)) return false;
    const accepted = valueAt(entry.value, ...subject.path.slice(field.length));
    return namesCard(entry, address) && isDeepStrictEqual(accepted ?? null, subject.value ?? null);
  });
}
