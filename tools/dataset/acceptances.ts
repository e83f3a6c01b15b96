import { isDeepStrictEqual } from "node:util";
import { groupBy } from "../util/collections.js";
import { overlaps, valueAt, type FieldValue } from "../util/json/value.js";
import { cached } from "../util/memo.js";
import { quoteWhole } from "../util/wording.js";
import { variantId, type Address } from "./layout.js";
import type { Acceptance, SetInfo } from "../generated/dataset.js";

export type Terms = Omit<Acceptance, "reason">;

/** The entry that would accept a finding. */
export function termsOf({ lang, name }: Address, rule: string, { path, value }: FieldValue): Terms {
  return { card: `${lang}/${name}`, rule, field: path.join("."), value: value ?? null };
}

const LONGEST_ENTRY = 300;

/** The entry as JSON for a person to copy, unless its value makes it too long for that. */
export function entryToCopy(entry: Terms & { reason?: string }): string | undefined {
  const text = quoteWhole(entry);
  return text.length > LONGEST_ENTRY ? undefined : text;
}

/** The command that writes the entry. */
export function acceptCommand(set: string, { card, rule, field }: Terms): string {
  return `cardstock accept ${set}/${card} ${rule} --field ${field} --reason "…"`;
}

/** An entry names a file by its language and name, by its whole id, or by its name in every language. */
export function namesCard({ card }: Pick<Terms, "card">, address: Address): boolean {
  return [address.name, `${address.lang}/${address.name}`, variantId(address)].includes(card);
}

const byName = cached(({ accepted = [] }: SetInfo) => groupBy(accepted, ({ card }) => card.split("/").at(-1)));

function entriesOn(info: SetInfo, address: Address): Acceptance[] {
  const entries = byName(info).get(address.name);
  return entries?.filter((entry) => namesCard(entry, address)) ?? [];
}

/** The entries of a `set.json` that accept a finding. */
export function acceptancesOf(info: SetInfo, address: Address, rule: string, subject: FieldValue): Acceptance[] {
  return entriesOn(info, address).filter(
    (entry) =>
      entry.rule === rule &&
      entry.field === subject.path.join(".") &&
      isDeepStrictEqual(entry.value, subject.value ?? null),
  );
}

/** Whether someone has vouched for a value, under any rule, as being so in print. It may be part of what they accepted. */
export function isAcceptedValue(info: SetInfo, address: Address, subject: FieldValue | undefined): boolean {
  return entriesOn(info, address).some((entry) => {
    const field = entry.field.split(".");
    if (!subject || field.length > subject.path.length || !overlaps(field, subject.path)) return false;
    const accepted = valueAt(entry.value, ...subject.path.slice(field.length));
    return isDeepStrictEqual(accepted ?? null, subject.value ?? null);
  });
}
