import type { FieldPath } from "../../../../util/json/value.js";
import type { SoundCard } from "../../check-schema.js";
import { entriesOf } from "./card-rule.js";
import { MOVE_KINDS } from "../../kinds.js";

/** The card's own name, and then those of its Abilities and attacks. */
export function namesOn({ name = "", text = [] }: SoundCard): string[] {
  const names = [name];
  for (const entry of text) if (MOVE_KINDS.includes(entry.kind)) names.push(entry.name ?? "");
  return names;
}

/** The field that has one of those. */
export function pathOfName(card: SoundCard, at: number): FieldPath {
  return at === 0 ? ["name"] : ["text", entriesOf(card, ...MOVE_KINDS)[at - 1]?.index ?? 0, "name"];
}

/** Older names are written both with and without hyphens around a mechanic, as in "M-Mossmite-EX". */
export function withoutMechanicHyphens(name: string): string {
  return !name.includes("-") ? name : name.replace(/(?<=^M)-|-(?=(EX|GX)\b)/g, " ");
}
