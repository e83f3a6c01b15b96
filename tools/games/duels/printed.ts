import { isAbility, isSet, type DuelsCard, type Tag } from "./card.js";
import { textIn } from "./languages.js";

/** The game sets what is between two bars in italics. */
export function withoutBars(text: string): string {
  return text.replaceAll("|", "");
}

/** An ability with a `resource_id` is one that the card hands out, and is not printed on it. */
export function printedAbilities({ root }: DuelsCard, code: string): Tag[] {
  return root.children.filter(
    (tag) => isAbility(tag) && !tag.attributes.has("resource_id") && withoutBars(textIn(tag, code)) !== "",
  );
}

/** Each on a line of its own, unless it is a keyword that follows another. */
export function rulesText(abilities: readonly Tag[], code: string): string {
  const separatorBefore = (tag: Tag) => (!isSet(tag, "commaspace") ? "\n" : /^(jp|zh)-/.test(code) ? "、" : ", ");
  return abilities.map((tag, index) => (index ? separatorBefore(tag) : "") + textIn(tag, code)).join("");
}

/** A Japanese title has each character's reading after it, in wide brackets or, in some files, plain ones. */
export function withoutReadings(title: string): string {
  return title.replace(/（[^（）]*）|\([\p{Script=Hiragana}\p{Script=Katakana}ー]+\)/gu, "");
}
