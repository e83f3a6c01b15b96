import { isInfoUnknown, type SetFolder } from "../../dataset/dataset.js";
import type { Address } from "../../dataset/layout.js";
import { schemaCheck, type Checked } from "../../io/schemas.js";
import { explainSchemaErrors, type SchemaProblem } from "../../util/json/schema-errors.js";
import { omit, valueAt, type FieldPath } from "../../util/json/value.js";
import { nearestWord } from "../../util/wording.js";
import type { RawCard } from "./card.js";
import { allowAnyDeclared, declarableAs, declaredAt } from "./declared.js";
import { withoutEmptyFields } from "./empty-fields.js";
import { inTermsOfEra } from "./era-errors.js";
import { backgroundOf, type Background } from "./eras.js";
import { fieldName } from "./field-names.js";
import { narrowSchema } from "./narrow-schema.js";
import { CARD_SCHEMA, cardSchema, cardShape } from "./shape.js";
import type { PokemonCard } from "../../generated/pokemon.js";

/** The fields of a card that pass the schema. An enum may also hold a value that the card's set declares. */
export type SoundCard = Partial<PokemonCard>;

export interface SchemaCheckResult {
  /** Where the card breaks the schema, once its empty optional fields are taken as absent. */
  problems: SchemaProblem[];
  card: SoundCard;
  /** The keys that those problems leave in doubt. That `card` lacks one of them says nothing about the printed card. */
  doubtful: readonly string[];
  background: Background;
}

const checks = new Map<string, (card: RawCard) => Checked<PokemonCard>>();
const checkFields = schemaCheck<SoundCard>(CARD_SCHEMA, (schema) =>
  omit(allowAnyDeclared(schema), ["$id", "required", "allOf"]),
);

export function checkSchema(
  raw: RawCard,
  at: Address,
  set: SetFolder,
  background = backgroundOf(raw, at, set),
): SchemaCheckResult {
  const check = checkFor(background);
  const { valid } = check(raw);
  if (valid) return { problems: [], card: valid, doubtful: [], background };

  const filled = withoutEmptyFields(raw);
  const subject = { schema: cardSchema(), written: raw, nameOf: (path: FieldPath) => fieldName(raw, path) };
  const problems = explainSchemaErrors(check(filled).errors ?? [], subject)
    .filter((problem) => !isDeclared(problem, raw, set))
    .map((problem) => inTermsOfEra(problem, raw, background, set.key));
  const { keys } = cardShape();
  const doubtful = problems.flatMap(({ path, keyword }) => {
    const key = String(path[0]);
    // A card of the wrong kind is in doubt as a whole, and a misspelt key leaves the real one in doubt.
    if (keyword === "if" && path.length === 1) return keys;
    return keys.includes(key) ? key : [key, nearestWord(key, keys) ?? key];
  });
  const card = checkFields(omit(filled, doubtful)).valid;
  return card ? { problems, card, doubtful, background } : { problems, card: {}, doubtful: keys, background };
}

function checkFor(background: Background) {
  const key = `${background.origin} ${String(background.hasGaps)} ${background.eras.join()}`;
  const check = checks.get(key) ?? schemaCheck<PokemonCard>(CARD_SCHEMA, (schema) => narrowSchema(schema, background));
  checks.set(key, check);
  return check;
}

function isDeclared({ path, keyword }: SchemaProblem, card: RawCard, set: SetFolder): boolean {
  const value = valueAt(card, ...path);
  if (keyword !== "enum" || !declarableAs(path, value)) return false;
  return isInfoUnknown(set) || declaredAt(path, set.info).includes(String(value));
}
