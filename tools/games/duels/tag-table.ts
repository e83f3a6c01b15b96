import { readSchema, schemaCheck } from "../../io/schemas.js";
import { lazy } from "../../util/memo.js";
import type { Dialect } from "./card.js";
import type { DuelsTag, DuelsTagTable, DuelsValueType } from "../../generated/duels.js";

export interface AttributeSpec {
  type: DuelsValueType;
  required: boolean;
}

export interface TagSpec extends Omit<DuelsTag, "attributes"> {
  attributes: ReadonlyMap<string, AttributeSpec>;
}

/** What one dialect allows. */
export interface Table {
  tags: ReadonlyMap<string, TagSpec>;
  types: ReadonlyMap<string, DuelsValueType>;
}

const TABLE_FILE = "duels-tags.json";

export const readTagTable = lazy((): DuelsTagTable => {
  const { valid, errors } = schemaCheck<DuelsTagTable>("duels-tags.schema.json")(readSchema(TABLE_FILE));
  if (valid) return valid;
  throw new Error(`schema/${TABLE_FILE}: ${errors[0]?.instancePath ?? ""} ${errors[0]?.message ?? ""}`);
});

const tables = {
  "2014": lazy(() => tableOf(readTagTable())),
  "2013": lazy(() => tableOf(inDialect2013(readTagTable()))),
};

export function tableFor(dialect: Dialect): Table {
  return tables[dialect]();
}

/** The entry for a tag in whichever dialect has it. */
export function anySpecOf(name: string): TagSpec | undefined {
  return tableFor("2014").tags.get(name) ?? tableFor("2013").tags.get(name);
}

export function childNamesOf({ tags }: Table, parent: string): string[] {
  return [...tags].flatMap(([name, { parents }]) => (parents.includes(parent) ? name : []));
}

type Entries = Pick<DuelsTagTable, "tags" | "types">;

function inDialect2013({ tags, types, dialect2013: old }: DuelsTagTable): Entries {
  const kept = Object.entries(tags).filter(([name]) => !old.lacks.includes(name));
  const changed = kept.map(([name, tag]): [string, DuelsTag] => {
    const { parents = [], attributes } = old.changes[name] ?? {};
    const shared = Object.entries(tag.attributes).filter(([attribute]) => !old.lacks.includes(`${name}.${attribute}`));
    const merged = { ...Object.fromEntries(shared), ...attributes };
    return [name, { ...tag, parents: [...tag.parents, ...parents], attributes: merged }];
  });
  return { tags: { ...Object.fromEntries(changed), ...old.tags }, types: { ...types, ...old.types } };
}

function tableOf(entries: Entries): Table {
  const types = new Map(Object.entries(entries.types));
  function specOf(tag: DuelsTag): TagSpec {
    const attributes = new Map<string, AttributeSpec>();
    for (const [name, { type: typeName, required = false }] of Object.entries(tag.attributes)) {
      const type = types.get(typeName);
      if (!type) throw new Error(`schema/${TABLE_FILE} has no type named ${typeName}`);
      attributes.set(name, { type, required });
    }
    return { ...tag, attributes };
  }
  return { types, tags: new Map(Object.entries(entries.tags).map(([name, tag]) => [name, specOf(tag)])) };
}
