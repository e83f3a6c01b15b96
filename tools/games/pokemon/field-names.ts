import { dottedName } from "../../util/json/schema-errors.js";
import { textAt, valueAt, type FieldPath } from "../../util/json/value.js";
import { quote } from "../../util/wording.js";
import type { TextKind } from "../../generated/pokemon.js";

export const KIND_NAMES: Record<TextKind, string> = {
  ABILITY: "Ability",
  ATTACK: "attack",
  EFFECT: "effect",
  REMINDER: "reminder",
  RULE_BOX: "rule box",
  TEXT_BOX: "text box",
  POKEMON_POWER: "Pokémon Power",
  POKE_POWER: "Poké-Power",
  POKE_BODY: "Poké-Body",
  ANCIENT_TRAIT: "Ancient Trait",
  HELD_ITEM: "held item",
};

/** Names a field as someone holding the card would find it: by its attack, not by its place in a list. */
export function fieldName(card: unknown, path: FieldPath): string {
  const last = String(path.at(-1));
  if (/^\d+$/.test(last)) return `item ${Number(last) + 1} of ${fieldName(card, path.slice(0, -1))}`;
  const [list, index = 0, ...rest] = path;
  if (list !== "text" || rest.length === 0) return dottedName(path);
  return `${dottedName(rest)} in ${entryName(valueAt(card, "text", index)) ?? fieldName(card, ["text", index])}`;
}

/** Such as `the attack "Nibble"`, or `the reminder`. An entry that lacks the name that it needs has none. */
export function entryName(entry: unknown): string | undefined {
  const [kind, name] = [textAt(entry, "kind"), textAt(entry, "name")];
  const noun = textAt(KIND_NAMES, kind ?? "");
  if (noun && name) return `the ${noun} ${quote(name)}`;
  return noun && (kind === "REMINDER" || kind === "TEXT_BOX") ? `the ${noun}` : undefined;
}
