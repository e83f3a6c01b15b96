import { dottedName, explainSchemaErrors, type SchemaProblem } from "../../dataset/json/schema-errors.js";
import { textAt, valueAt, type FieldPath } from "../../dataset/json/value.js";
import { schemaCheck } from "../../dataset/schemas.js";
import { quote } from "../../dataset/wording.js";
import type { RawCard } from "./card.js";
import { withoutEmptyFields } from "./empty-fields.js";
import { CARD_SCHEMA, cardSchema } from "./shape.js";
import type { PokemonCard, TextKind } from "./types.generated.js";

const KIND_NAMES: Record<TextKind, string> = {
  ABILITY: "Ability",
  ATTACK: "attack",
  EFFECT: "effect",
  REMINDER: "reminder",
  RULE_BOX: "rule box",
  TEXT_BOX: "text box",
};

const check = schemaCheck<PokemonCard>(CARD_SCHEMA);

/** Where a card breaks the schema, once its empty optional fields are taken as absent. */
export function schemaProblems(card: RawCard): SchemaProblem[] {
  if (check(card).valid) return [];
  const { errors = [] } = check(withoutEmptyFields(card));
  return explainSchemaErrors(errors, { schema: cardSchema(), written: card, nameOf: (path) => fieldName(card, path) });
}

/** Names a field as someone holding the card would find it: by its attack, not by its place in a list. */
export function fieldName(card: RawCard, path: FieldPath): string {
  const last = String(path.at(-1));
  if (/^\d+$/.test(last)) return `item ${Number(last) + 1} of ${fieldName(card, path.slice(0, -1))}`;
  const [list, index = 0, ...rest] = path;
  if (list !== "text" || rest.length === 0) return dottedName(path);

  const kind = textAt(KIND_NAMES, String(valueAt(card, "text", index, "kind")));
  const name = textAt(card, "text", index, "name");
  const entry = kind && name ? `the ${kind} ${quote(name)}` : fieldName(card, ["text", index]);
  return `${dottedName(rest)} in ${entry}`;
}
