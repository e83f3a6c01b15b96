import { isInfoUnknown, type SetFolder } from "../../dataset/dataset.js";
import type { PokemonCard } from "../../generated/pokemon.js";
import { schemaCheck, type Checked } from "../../io/schemas.js";
import { explainSchemaErrors, type SchemaProblem } from "../../util/json/schema-errors.js";
import { omit, valueAt, type FieldPath } from "../../util/json/value.js";
import { cached } from "../../util/memo.js";
import { nearestWord } from "../../util/wording.js";
import type { RawCard } from "./card.js";
import { allowAnyDeclared, declarableAs, declaredAt, hasUndeclaredValue } from "./declared.js";
import { withoutEmptyFields } from "./empty-fields.js";
import { inTermsOfEra } from "./era-errors.js";
import { hasValueOfOtherEra } from "./era-values.js";
import type { Background } from "./eras.js";
import { fieldName } from "./field-names.js";
import { demandsOn, forEra, withDemands } from "./narrow-schema.js";
import { CARD_SCHEMA, cardSchema, cardShape } from "./shape.js";

/** The fields of a card that pass the schema. An enum may also hold a value that the card's set declares. */
export type SoundCard = Partial<PokemonCard>;

export interface SchemaCheckResult {
  /** Where the card breaks the schema, once its empty optional fields are taken as absent. */
  problems: SchemaProblem[];
  card: SoundCard;
  /** With the fields too that are only wrong for such a card. For those who show a card and do not judge it. */
  typed: SoundCard;
  /** The keys that those problems leave in doubt. That `card` lacks one of them says nothing about the printed card. */
  doubtful: readonly string[];
}

export function passed(card: PokemonCard): SchemaCheckResult {
  return { problems: [], card, typed: card, doubtful: [] };
}

const checks = new Map<string, (card: RawCard) => Checked<PokemonCard>>();
const checkFields = schemaCheck<SoundCard>(CARD_SCHEMA, (schema) =>
  omit(allowAnyDeclared(schema), ["$id", "required", "allOf"]),
);

export function checkSchema(raw: RawCard, set: SetFolder, background: Background): SchemaCheckResult {
  const { valid } = checkOfAnyEra(background)(raw);
  if (valid && !hasValueOfOtherEra(valid, background) && !hasUndeclaredValue(valid, set.info)) return passed(valid);
  const check = checkFor(background);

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
  const isTyped = ([key, value]: [string, unknown]) => checkFields({ [key]: value }).valid !== undefined;
  const typed = checkFields(Object.fromEntries(Object.entries(filled).filter(isTyped))).valid ?? {};
  return { problems, card: card ?? {}, typed, doubtful: card ? doubtful : keys };
}

/** A schema is slow to compile and to warm up, so nearly all cards share a few, which leave the values of eras and sets to the code. */
const checkOfAnyEra = cached((background: Background) => {
  const demands = demandsOn(background);
  const key = JSON.stringify(demands);
  const check =
    checks.get(key) ??
    schemaCheck<PokemonCard>(CARD_SCHEMA, (schema) => withDemands(allowAnyDeclared(schema), demands));
  checks.set(key, check);
  return check;
});

/** Its errors say which values a card of that era can have. */
const checkFor = cached((background: Background) =>
  schemaCheck<PokemonCard>(CARD_SCHEMA, (schema) => withDemands(forEra(schema, background), demandsOn(background))),
);

function isDeclared({ path, keyword }: SchemaProblem, card: RawCard, set: SetFolder): boolean {
  const value = valueAt(card, ...path);
  if (keyword !== "enum" || !declarableAs(path, value)) return false;
  return isInfoUnknown(set) || declaredAt(path, set.info).includes(String(value));
}
