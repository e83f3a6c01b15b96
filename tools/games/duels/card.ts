import type { SetInfo } from "../../generated/dataset.js";
import type { FieldPath } from "../../util/json/value.js";

/** A stretch of a file's text, by offsets. */
export interface Span {
  start: number;
  end: number;
}

/** An XML element. Its span is that of the whole element. */
export interface Tag extends Span {
  name: string;
  attributes: ReadonlyMap<string, string>;
  parent: Tag | undefined;
  children: Tag[];
  /** Its own text or Lua, with references resolved and comments left out. */
  text: string;
  /** Where the pieces of `text` are. That of a CDATA section is without the markers. */
  pieces: (Span & { isCdata: boolean })[];
  /** The steps to it from the root, such as `TRIGGERED_ABILITY#2` and then `en-US`. */
  path: FieldPath;
}

/** A card is its file's text, which is stored as its author wrote it. The rest is a view of that. */
export interface DuelsCard {
  source: string;
  root: Tag;
  /** Every tag in the order of the file, the root first. */
  tags: Tag[];
  comments: Span[];
}

export const ROOT = "CARD_V2";
export const EXTENSION = ".xml";

export function childrenOf(tag: Tag, name: string): Tag[] {
  return tag.children.filter((child) => child.name === name);
}

export function childOf(tag: Tag, name: string): Tag | undefined {
  return tag.children.find((child) => child.name === name);
}

/** An attribute of the first of the card's own tags that has a name. */
export function valueOf({ root }: DuelsCard, name: string, attribute: string): string | undefined {
  return childOf(root, name)?.attributes.get(attribute);
}

/** The values of `TYPE`, `SUB_TYPE` or `SUPERTYPE`. */
export function typesOf({ root }: DuelsCard, name: string): string[] {
  return childrenOf(root, name).flatMap(({ attributes }) => attributes.get("metaname")?.trim() || []);
}

export function hasType(card: DuelsCard, name: string, type: string): boolean {
  return typesOf(card, name).some((held) => held.toLowerCase() === type.toLowerCase());
}

export function isAbility({ name, parent }: Tag): boolean {
  return name.endsWith("_ABILITY") && parent?.name === ROOT;
}

export function isToken(card: DuelsCard): boolean {
  const isNamedSo = valueOf(card, "FILENAME", "text")?.startsWith("TOKEN_") ?? false;
  return isNamedSo || childOf(card.root, "TOKEN") !== undefined || valueOf(card, "RARITY", "metaname") === "T";
}

export function isSet({ attributes }: Tag, attribute: string): boolean {
  return !/^(0|false|)$/i.test(attributes.get(attribute) ?? "");
}

export function hasText({ text }: Tag): boolean {
  return /\S/.test(text);
}

export type Dialect = NonNullable<SetInfo["dialect"]>;
