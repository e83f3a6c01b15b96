// The published schema takes the cards of every era and origin. Each card is checked against a narrower one.

import type { Stage } from "../../generated/pokemon.js";
import { fieldSchema } from "../../util/json/schema-errors.js";
import { isObject, listAt, omit, textAt, valueAt, type JsonObject } from "../../util/json/value.js";
import type { CardKey } from "./card.js";
import { ERA_FIELDS, excludedKeys, excludedValues } from "./era-values.js";
import { isSince, isToday, type Background } from "./eras.js";

/** The official export does not have these, and its cards never gain a key of ours. */
const OUR_KEYS: CardKey[] = ["stamps", "print_run", "evolves_from"];

/** Each of these is laid with other cards, one of which shows the retreat cost. */
const WITHOUT_RETREAT: Stage[] = ["LEGEND", "BREAK", "V_UNION"];
const EVOLVED: Stage[] = ["STAGE1", "STAGE2", "MEGA", "BREAK", "VMAX", "VSTAR"];

/** What is asked of a card for its origin. The community sources have gaps, which nobody else has. */
interface Demands {
  isOfficial: boolean;
  inFull?: { isToday: boolean; hasSubtypes: boolean; isTyped: boolean };
}

export function demandsOn(background: Background): Demands {
  const { origin, hasGaps } = background;
  const hasSubtypes = isSince(background, "black-white");
  const inFull = { isToday: isToday(background), hasSubtypes, isTyped: origin === "typed" };
  return { isOfficial: origin === "official", inFull: hasGaps ? undefined : inFull };
}

/** Changes the card schema into the one for the cards of an origin. */
export function withDemands(schema: JsonObject, { isOfficial, inFull }: Demands): JsonObject {
  // Only a question mark has no amount.
  const damage = objectAt(schema, "$defs", "Damage");
  const positive = { ...objectAt(damage, "properties", "amount"), minimum: 1 };
  damage.if = { type: "object", not: { required: ["suffix"], properties: { suffix: { const: "?" } } } };
  damage.then = { type: "object", properties: { amount: positive } };
  if (isOfficial) schema.properties = omit(objectAt(schema, "properties"), OUR_KEYS);
  if (inFull) requireWhatIsPrinted(schema, inFull);
  return omit(schema, ["$id"]);
}

/** Takes the fields and values of other eras out of the card schema. */
export function forEra(schema: JsonObject, background: Background): JsonObject {
  for (const field of ERA_FIELDS) {
    const excluded: unknown[] = excludedValues(field, background);
    // A kind of card may list the field's values again.
    const parts = [schema, ...listAt(schema, "allOf").map((condition) => valueAt(condition, "then"))];
    for (const definition of parts.map((part) => fieldSchema(part, field.path)).filter(isObject)) {
      if (definition.enum) definition.enum = listAt(definition, "enum").filter((value) => !excluded.includes(value));
    }
  }
  schema.properties = omit(objectAt(schema, "properties"), excludedKeys(background));
  return schema;
}

function requireWhatIsPrinted(schema: JsonObject, inFull: NonNullable<Demands["inFull"]>): void {
  const conditions = listAt(schema, "allOf");
  requireBefore(schema, "set_icon");
  if (inFull.isToday) {
    requireBefore(thenOf(schema, "a Pokémon"), "retreat", "text");
    requireBefore(thenOf(objectAt(schema, "$defs", "TextEntry"), "a rule box"), "name", "text");
    conditions.push(pokemonNeeds("an evolved Pokémon", { enum: ["STAGE1", "STAGE2"] }, "stage_text"));
  } else {
    conditions.push(
      pokemonNeeds("a Pokémon", { not: { enum: WITHOUT_RETREAT } }, "retreat"),
      pokemonNeeds("an evolved Pokémon", { enum: EVOLVED }, "stage_text", "evolves_from"),
    );
  }
  if (inFull.hasSubtypes) requireBefore(thenOf(schema, "a Trainer"), "subtype", "text");
  if (inFull.isTyped) {
    conditions.push({ title: "a card typed by hand", if: true, then: { type: "object", required: ["copyright"] } });
  }
}

function pokemonNeeds(title: string, stage: JsonObject, key: CardKey, standIn?: CardKey): JsonObject {
  return {
    title,
    if: {
      type: "object",
      required: ["stage", "card_type"],
      properties: { stage, card_type: { const: "POKEMON" } },
      ...(standIn ? { not: { required: [standIn] } } : {}),
    },
    then: { type: "object", required: [key] },
  };
}

/** Findings list what is missing in this order. */
function requireBefore(part: JsonObject, key: string, next?: string): void {
  const required = listAt(part, "required");
  required.splice(next === undefined ? required.length : required.indexOf(next), 0, key);
}

function thenOf(part: JsonObject, title: string): JsonObject {
  const condition = listAt(part, "allOf").find((candidate) => textAt(candidate, "title") === title);
  return objectAt(condition, "then");
}

function objectAt(part: unknown, ...path: string[]): JsonObject {
  const found = valueAt(part, ...path);
  if (!isObject(found)) throw new Error(`The card schema has no ${path.join(".")} where it is narrowed.`);
  return found;
}
