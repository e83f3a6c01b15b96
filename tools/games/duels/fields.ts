import { unique } from "../../util/collections.js";
import type { Fields } from "../../util/json/fields.js";
import type { FieldPath } from "../../util/json/value.js";
import { cached } from "../../util/memo.js";
import { positionsIn, type Position } from "../../util/problem.js";
import { hasText, isAbility, type DuelsCard, type Tag } from "./card.js";
import { languageOf, translationsOf } from "./languages.js";
import { attributeSpan } from "./xml/offsets.js";

/** The last step of a path to the order of a tag's translations, as a list of their codes. */
export const LANGUAGES = "languages";

/** The fields that say something of a whole file or ability. */
const ABILITY_ORDER = "abilities";
const STEP_ORDER = "steps";
export const COMMENTS = "comments";

const tagsByPath = cached((card: DuelsCard) => new Map(card.tags.map((tag) => [tag.path.join("."), tag])));
export const positionsOf = cached(({ source }: DuelsCard) => positionsIn(source));

export function tagAt(card: DuelsCard, path: FieldPath): Tag | undefined {
  return tagsByPath(card).get(path.join("."));
}

/** The last tag on a path that the card has, and the steps that are left from there. */
export function nearestTag(card: DuelsCard, path: FieldPath): { tag: Tag; steps: FieldPath } {
  let depth = path.length;
  while (depth > 0 && !tagAt(card, path.slice(0, depth))) depth--;
  return { tag: tagAt(card, path.slice(0, depth)) ?? card.root, steps: path.slice(depth) };
}

/** A step without its number. */
export function kindOf(step: FieldPath[number] | undefined): string {
  return String(step).replace(/#\d+$/, "");
}

/**
 * Every attribute, text and block of Lua, and `true` for a tag that has nothing else to show for itself. Indentation,
 * quoting, CDATA and the order of attributes and of languages play no part.
 */
export function fieldsOf(card: DuelsCard): Fields {
  const fields = new Map<string, unknown>();
  for (const tag of card.tags) {
    const isTranslation = tag.name === "LOCALISED_TEXT" && languageOf(tag) !== "";
    for (const [name, value] of tag.attributes) {
      if (!isTranslation || name !== "LanguageCode") fields.set([...tag.path, name].join("."), value);
    }
    const isBare = tag.attributes.size + tag.children.length === 0 && tag.parent !== undefined;
    if (hasText(tag) || isBare) fields.set(tag.path.join(".") || tag.name, contentOf(tag));
  }
  // Paths count each kind of tag by itself, so they do not show how tags of several kinds follow each other.
  const setOrder = (field: string, tags: Tag[]) => {
    const names = tags.map(({ name }) => name);
    if (unique(names).length > 1) fields.set(field, names);
  };
  const abilities = card.root.children.filter(isAbility);
  setOrder(ABILITY_ORDER, abilities);
  for (const { path, children } of abilities) setOrder([...path, STEP_ORDER].join("."), children.filter(isStep));
  const comments = card.comments.map(({ start, end }) => withoutIndents(card.source.slice(start, end)));
  if (comments.length > 0) fields.set(COMMENTS, comments);
  return fields;
}

export function isOrderField(field: string): boolean {
  return field === ABILITY_ORDER || field.endsWith(`.${STEP_ORDER}`);
}

/** Whether a tag is something that an ability asks for or does, which the game may take in turn. */
function isStep({ name }: Tag): boolean {
  return /^(COST|TARGET|MODE_SELECT)$|_ACTION$/.test(name);
}

export function fieldAt(card: DuelsCard, path: FieldPath): unknown {
  const tag = tagAt(card, path);
  if (tag) return contentOf(tag);
  const [owner, last] = [tagAt(card, path.slice(0, -1)), String(path.at(-1))];
  return (
    owner?.attributes.get(last) ?? (owner && last === LANGUAGES ? translationsOf(owner).map(languageOf) : undefined)
  );
}

export function contentOf(tag: Tag): string | true {
  if (!hasText(tag)) return true;
  return tag.name === "LOCALISED_TEXT" ? tag.text.trim() : withoutIndents(tag.text);
}

export function withoutIndents(text: string): string {
  // Within one of Lua's long strings, space is content.
  const stringsAndSpace = /(?<!--)\[(=*)\[[^]*?(?:\]\1\]|$)|\s+/g;
  return text.replace(stringsAndSpace, (found) => (/^\s/.test(found) && /[\r\n]/.test(found) ? "\n" : found)).trim();
}

/** Where a field is, or else the nearest tag on the way to it. */
export function locate(card: DuelsCard, path: FieldPath, part: "key" | "value" = "value"): Position {
  const { tag, steps } = nearestTag(card, path);
  const [step] = steps;
  const span = step === undefined ? undefined : attributeSpan(card, tag, String(step));
  return positionsOf(card)(span ? (part === "key" ? span.key : span.start - 1) : tag.start);
}
