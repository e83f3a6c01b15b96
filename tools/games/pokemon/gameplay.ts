import { keyOfFields } from "../../util/json/fields.js";
import { fieldsOf, listAt, textAt, type JsonObject } from "../../util/json/value.js";
import type { CardKey, RawCard } from "./card.js";
import type { TextKind } from "./types.generated.js";

/** Not the subtitle, which the rules of the game ignore, nor the tags, which differ between printings of one card. */
const GAMEPLAY: CardKey[] = [
  "name",
  "card_type",
  "subtype",
  "stage",
  "stage_text",
  "hp",
  "types",
  "resistance",
  "weakness",
  "retreat",
];

/** These restate general rules, and are reworded between printings. */
const BOILERPLATE: TextKind[] = ["REMINDER", "RULE_BOX"];

export function gameplayKey(card: RawCard): string {
  const text = listAt(card, "text").filter((entry) => !BOILERPLATE.some((kind) => kind === textAt(entry, "kind")));
  const played: JsonObject = { text };
  for (const key of GAMEPLAY) played[key] = card[key];
  const folded = [...fieldsOf(played)].map(
    ([path, value]) => [path, typeof value === "string" ? fold(value) : value] as const,
  );
  return keyOfFields(new Map(folded));
}

/** Drops what varies with the typesetter: spacing, invisible characters, accents, case, and the style of quotes. */
export function fold(text: string): string {
  const unspaced = text.replaceAll(" ", "");
  if (!/[^!-~]/.test(unspaced)) return unspaced.toLowerCase();
  return unspaced
    .normalize("NFD")
    .replace(/[\s\p{Cc}\p{Cf}\p{M}]/gu, "")
    .replace(/[‘’ʼ]/g, "'")
    .replace(/[“”„«»]/g, '"')
    .toLowerCase();
}
