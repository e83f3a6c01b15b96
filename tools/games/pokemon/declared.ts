import type { SetInfo } from "../../generated/dataset.js";
import type { PokemonCard } from "../../generated/pokemon.js";
import { compareText, unique } from "../../util/collections.js";
import { fieldSchema } from "../../util/json/schema-errors.js";
import { isObject, listAt, someAt, valueAt, type FieldPath, type JsonObject } from "../../util/json/value.js";
import { cached } from "../../util/memo.js";
import { tcglText, type RawCard } from "./card.js";
import { excludingField } from "./era-values.js";
import type { Background } from "./eras.js";
import { CARD_SCHEMA, knownValues } from "./shape.js";

type Declared = NonNullable<SetInfo["declared"]>;
type DeclarableField = keyof Declared;

/** New values of these come with most releases, so `import` declares them itself. */
const DECLARED_ON_IMPORT: DeclarableField[] = [
  "foil.type",
  "foil.mask",
  "rarity.designation",
  "rarity.icon",
  "tags",
  "back",
  "stamps",
  "print_run",
];
const LISTS: readonly unknown[] = ["tags", "stamps"];
const DECLARABLE: DeclarableField[] = [...DECLARED_ON_IMPORT, "size", "stage"];

/** The key under which a set could declare this value at this path, if it could. */
export function declarableAs(path: FieldPath, value: unknown): DeclarableField | undefined {
  return looksLikeEnumValue(value) ? declarableField(path) : undefined;
}

/** The values that a set declares for the field at this path. */
export function declaredAt(path: FieldPath, info: SetInfo): string[] {
  const field = declarableField(path);
  return (field && info.declared?.[field]) ?? [];
}

function declarableField(path: FieldPath): DeclarableField | undefined {
  const field = LISTS.includes(path[0]) ? path[0] : path.join(".");
  return DECLARABLE.find((candidate) => candidate === field);
}

const OFFICIAL: Background = { origin: "official", hasGaps: false, era: "today", eras: ["today"] };

/**
 * The values on these cards that the schema lacks, in the fields where upstream keeps adding them. In the official
 * export, a value that only older cards had is new too.
 */
export function newValues(cards: readonly RawCard[], isByHand = false): Declared {
  const declared: Declared = {};
  const official = cards.filter((card) => tcglText(card, "cardID") !== undefined);
  for (const field of isByHand ? DECLARABLE : DECLARED_ON_IMPORT) {
    const path = field.split(".");
    const usedOn = (some: readonly RawCard[]) =>
      unique(some.flatMap((card) => valueAt(card, ...path))).filter(looksLikeEnumValue);
    const unknown = unique([
      ...usedOn(cards).filter((value) => !knownValues(...path).includes(value)),
      ...usedOn(official).filter((value) => excludingField(path, value, OFFICIAL)),
    ]);
    if (unknown.length > 0) declared[field] = unknown.sort(compareText);
  }
  return declared;
}

export function extendSchemas(schemas: ReadonlyMap<string, JsonObject>, sets: readonly SetInfo[]): void {
  for (const field of DECLARABLE) {
    const values = sets.flatMap((set) => set.declared?.[field] ?? []).sort(compareText);
    const definition = definitionOf(field, schemas.get(CARD_SCHEMA));
    definition.enum = unique([...listAt(definition, "enum"), ...values]);
  }
}

/** Changes a card schema to allow any value where a set could declare one. */
export function allowAnyDeclared(schema: JsonObject): JsonObject {
  for (const field of DECLARABLE) delete definitionOf(field, schema).enum;
  return schema;
}

const allowedIn = cached((info: SetInfo) =>
  DECLARABLE.map((field) => {
    const allowed = new Set([...knownValues(...pathOf(field)), ...(info.declared?.[field] ?? [])]);
    return { path: pathOf(field), isNew: (value: unknown) => !allowed.has(value) };
  }),
);

/** For a card that fits such a schema: whether it has a value that neither the real one nor its set knows. */
export function hasUndeclaredValue(card: PokemonCard, info: SetInfo): boolean {
  return allowedIn(info).some(({ path, isNew }) => someAt(card, path, isNew));
}

function pathOf(field: DeclarableField): FieldPath {
  return LISTS.includes(field) ? [field, 0] : field.split(".");
}

function definitionOf(field: DeclarableField, schema: unknown): JsonObject {
  const definition = fieldSchema(schema, pathOf(field));
  return isObject(definition) ? definition : {};
}

function looksLikeEnumValue(value: unknown): value is string {
  return typeof value === "string" && /^([0-9][0-9_]*)?[A-Z][A-Z0-9_]*$/.test(value);
}
