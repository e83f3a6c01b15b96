// Generated from the JSON Schemas. Do not edit.

/**
 * One Duels card in one language as a row of a table. Text that the language lacks is null, and is never borrowed from English.
 */
export interface DuelsRow {
  /**
   * The variant id, which is permanent.
   */
  id: string;
  /**
   * A language that the card has text in, as a BCP 47 tag: ja-JP for the game's jp-JA.
   */
  lang: string;
  /**
   * The set's key.
   */
  set_key: string;
  /**
   * The printing id, which is permanent.
   */
  printing_id: string;
  /**
   * Equal for the printings that play the same. It holds within one release only.
   */
  reprint_group_id: string;
  /**
   * The TITLE.
   */
  name: string | null;
  /**
   * The CARDNAME, which is the same in every language.
   */
  card_name: string | null;
  /**
   * The casting cost.
   */
  cost: string | null;
  /**
   * Its supertypes.
   */
  supertypes: string[];
  /**
   * Its types.
   */
  types: string[];
  /**
   * Its subtypes.
   */
  subtypes: string[];
  /**
   * The power as written, which may be a star.
   */
  power: string | null;
  /**
   * The power, if it is a plain number.
   */
  power_numeric: number | null;
  /**
   * The toughness as written.
   */
  toughness: string | null;
  /**
   * The toughness, if it is a plain number.
   */
  toughness_numeric: number | null;
  /**
   * A line for each of its abilities. Those with commaspace share the line before.
   */
  rules_text: string | null;
  /**
   * The abilities that have text in this language, less those with a resource_id, which the card only hands out.
   */
  abilities: DuelsAbility[];
  /**
   * The FLAVOURTEXT. Like all text here, it is without the bars that mark italics.
   */
  flavor_text: string | null;
  /**
   * The rarity's letter.
   */
  rarity: string | null;
  /**
   * The expansion's code.
   */
  expansion: string | null;
  /**
   * The MULTIVERSEID, which in a mod need not be a number.
   */
  multiverse_id: string | null;
  /**
   * The artist.
   */
  artist: string | null;
  /**
   * Whether it is a token.
   */
  token: boolean;
}
/**
 * One printed ability.
 */
export interface DuelsAbility {
  /**
   * Its tag without _ABILITY, such as TRIGGERED.
   */
  kind: string;
  /**
   * Its wording.
   */
  text: string;
}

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
