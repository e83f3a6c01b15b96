import { childOf, isAbility, isSet, isToken, typesOf, valueOf, type DuelsCard } from "./card.js";
import { languageCodes, standardTag, textIn } from "./languages.js";

/** A row for each language that the card has any text in. What a language lacks is null, never borrowed from English. */
export function rowsOf(card: DuelsCard) {
  const attribute = (tag: string, name: string) => valueOf(card, tag, name)?.trim() || null;
  const common = {
    card_name: attribute("CARDNAME", "text"),
    cost: attribute("CASTING_COST", "cost"),
    supertypes: typesOf(card, "SUPERTYPE"),
    types: typesOf(card, "TYPE"),
    subtypes: typesOf(card, "SUB_TYPE"),
    power: attribute("POWER", "value"),
    toughness: attribute("TOUGHNESS", "value"),
    rarity: attribute("RARITY", "metaname"),
    expansion: attribute("EXPANSION", "value"),
    multiverse_id: attribute("MULTIVERSEID", "value"),
    artist: attribute("ARTIST", "name"),
    token: isToken(card),
  };
  return languageCodes().flatMap((code) => {
    const name = plain(textIn(childOf(card.root, "TITLE"), code));
    const text = plain(rulesText(card, code));
    const flavor = plain(textIn(childOf(card.root, "FLAVOURTEXT"), code));
    return (name ?? text ?? flavor) ? { lang: standardTag(code), name, ...common, text, flavor } : [];
  });
}

/** An ability with a `resource_id` is one that the card hands out, and is not printed on it. */
function rulesText({ root }: DuelsCard, code: string): string {
  const printed = root.children.filter((tag) => isAbility(tag) && !tag.attributes.has("resource_id"));
  return printed.reduce((before, ability) => {
    const text = textIn(ability, code);
    const separator = !isSet(ability, "commaspace") ? "\n" : /^(jp|zh)-/.test(code) ? "、" : ", ";
    return before && text ? `${before}${separator}${text}` : before || text;
  }, "");
}

/** The game sets what is between two bars in italics. */
function plain(text: string): string | null {
  return text.replaceAll("|", "") || null;
}
