import { variantId, type Address } from "../../dataset/layout.js";
import { schemaCheck } from "../../io/schemas.js";
import { isObject, omit } from "../../util/json/value.js";
import { allowAnyDeclared } from "./declared.js";
import { withoutEmptyFields } from "./empty-fields.js";
import { CARD_SCHEMA } from "./shape.js";
import type { PokemonCard } from "../../generated/pokemon.js";

const check = schemaCheck<PokemonCard>(CARD_SCHEMA, (schema) => omit(allowAnyDeclared(schema), ["$id"]));

/** Gives its type to a card that has passed `validate`. */
export function validCard(raw: unknown, address: Address): PokemonCard {
  const card = check(isObject(raw) ? withoutEmptyFields(raw) : raw).valid;
  if (!card) throw new Error(`${variantId(address)} breaks the schema, and so cannot be published`);
  return card;
}
