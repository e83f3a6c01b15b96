import type { FieldPath } from "../../../../util/json/value.js";
import type { SoundCard } from "../../check-schema.js";
import { entriesOf } from "./card-rule.js";
import { MOVE_KINDS } from "../../kinds.js";

/** The card's own name, and then those of its Abilities and attacks. */
export function namesOn(card: SoundCard): { path: FieldPath; name: string }[] {
  const moves = entriesOf(card, ...MOVE_KINDS);
  return [
    { path: ["name"], name: card.name ?? "" },
    ...moves.map(({ entry, index }) => ({ path: ["text", index, "name"], name: entry.name ?? "" })),
  ];
}

/** Older names are written both with and without hyphens around a mechanic, as in "M-Mossmite-EX". */
export function withoutMechanicHyphens(name: string): string {
  return name.replace(/(?<=^M)-|-(?=(EX|GX)\b)/g, " ");
}
