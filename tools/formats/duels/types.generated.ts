// Generated from the JSON Schemas. Do not edit.

/**
 * What a Duels card may hold: schema/duels-tags.json. It describes the 2014 dialect, and then how 2013 differs.
 */
export interface DuelsTagTable {
  /**
   * The path of this schema, for editors.
   */
  $schema?: string;
  types: DuelsValueTypes;
  tags: DuelsTags;
  /**
   * How the 2013 dialect differs.
   */
  dialect2013: {
    /**
     * The tags, and attributes as TAG.attribute, that it does not have.
     */
    lacks: string[];
    types: DuelsValueTypes;
    /**
     * Further parents of tags, and attributes that they gain or that replace those of the same name.
     */
    changes: {
      [k: string]: {
        parents?: string[];
        attributes?: DuelsAttributes;
      };
    };
    tags: DuelsTags;
  };
}
/**
 * Types of value by name.
 */
export interface DuelsValueTypes {
  [k: string]: DuelsValueType;
}
/**
 * What an attribute's value may be. Without a pattern or values, it is any text.
 */
export interface DuelsValueType {
  /**
   * What a finding calls such a value.
   */
  noun: string;
  /**
   * A regular expression that every value matches.
   */
  pattern?: string;
  /**
   * The pattern in words.
   */
  form?: string;
  /**
   * The known values.
   */
  values?: string[];
  /**
   * What any other value gets. Unusual: a warning. Expected: a warning only if it is nearly a known one. Otherwise an error.
   */
  others?: "unusual" | "expected";
  /**
   * What a value in the wrong letter case gets. Ignored: nothing. Tolerated: a warning.
   */
  letterCase?: "ignored" | "tolerated";
  /**
   * Set if an empty value is only a warning.
   */
  toleratesEmpty?: boolean;
  /**
   * Set if every wrong value is only a warning.
   */
  lenient?: boolean;
  /**
   * Wrong values that can only stand for one right value, each with that value.
   */
  mistakes?: {
    [k: string]: string;
  };
}
/**
 * Tags by name.
 */
export interface DuelsTags {
  [k: string]: DuelsTag;
}
/**
 * One tag.
 */
export interface DuelsTag {
  /**
   * What it is for.
   */
  description: string;
  /**
   * The tags that it may be in. A tag's children are those that list it here.
   */
  parents: string[];
  /**
   * What it holds between its start and its end.
   */
  content: "none" | "tags" | "text" | "lua" | "unknown";
  /**
   * Whether it has such content.
   */
  block: "never" | "optional" | "always";
  /**
   * Set if its parent has no more than one.
   */
  once?: boolean;
  /**
   * The children that it must have.
   */
  requires?: string[];
  /**
   * Set if it is known only from real cards. It may then have other parents and attributes too.
   */
  undocumented?: boolean;
  attributes: DuelsAttributes;
}
/**
 * Attributes by name.
 */
export interface DuelsAttributes {
  [k: string]: {
    /**
     * The name of its values' type.
     */
    type: string;
    /**
     * Set if the tag must have it.
     */
    required?: boolean;
  };
}
