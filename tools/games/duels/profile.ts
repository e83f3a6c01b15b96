import type { CardSet } from "../../dataset/dataset.js";
import { groupsBy, unique } from "../../util/collections.js";
import { hashOf } from "../../util/hash.js";
import type { DescribedPrinting, Detail, Profile } from "../profile.js";
import { childOf, childrenOf, isAbility, valueOf, type DuelsCard, type Tag } from "./card.js";
import { gameplayKey } from "./identity.js";
import { ENGLISH, gameCode, languageCodes, standardTag, textIn } from "./languages.js";
import { withoutReadings } from "./printed.js";
import { duelsCardsOf, type DuelsFile } from "./rules/support/cards-of.js";

const ATTRIBUTES = [
  ["CASTING_COST", "cost"],
  ["COLOUR", "value"],
  ["SUPERTYPE", "metaname"],
  ["TYPE", "metaname"],
  ["SUB_TYPE", "metaname"],
  ["POWER", "value"],
  ["TOUGHNESS", "value"],
  ["LOYALTY", "value"],
  ["RARITY", "metaname"],
  ["EXPANSION", "value"],
  ["ARTIST", "name"],
  ["MULTIVERSEID", "value"],
] as const;

/** The tags whose text is printed on the card. */
export function textsOf({ root }: DuelsCard): Tag[] {
  return [...childrenOf(root, "TITLE"), ...root.children.filter(isAbility), ...childrenOf(root, "FLAVOURTEXT")];
}

export function printingsIn(set: CardSet, _code: string | null, codes: readonly string[]): DescribedPrinting[] {
  return groupsBy(duelsCardsOf(set), ({ name }) => name).map((files) => ({
    name: files[0].name,
    references: codes.map((code) => ({ code, number: files[0].name })),
    profiles: files.flatMap(profilesOf),
    gameplay: files.flatMap(({ card, lang }) => {
      const key = gameplayKey(card);
      return key === undefined ? [] : { lang, key: hashOf(`duels ${lang} ${key}`) };
    }),
  }));
}

function profilesOf({ card, ...file }: DuelsFile): Profile[] {
  const texts = textsOf(card);
  const codes = languageCodes().filter((code) => texts.some((tag) => textIn(tag, code)));
  // A helper card may have no text at all.
  return (codes.length > 0 ? codes : [ENGLISH]).map((code, at) => {
    const untranslated = texts.filter((tag) => textIn(tag, ENGLISH) && !textIn(tag, code));
    const ids = at === 0 ? [valueOf(card, "FILENAME", "text"), valueOf(card, "CARDNAME", "text")] : [];
    const name = textIn(childOf(card.root, "TITLE"), code);
    return {
      folder: file.lang,
      variants: [{ name: file.name }],
      lang: standardTag(code),
      name,
      otherNames: [withoutReadings(name), ...ids.flatMap((id) => id ?? [])],
      lacks: unique(untranslated.map((tag) => (isAbility(tag) ? "abilities" : tag.name))),
    };
  });
}

/** The English title, or else the first that it has. */
export function titleOf({ root }: DuelsCard): string | undefined {
  return languageCodes()
    .map((code) => textIn(childOf(root, "TITLE"), code))
    .find(Boolean);
}

export function details(card: DuelsCard, lang: string): Detail[] {
  const code = gameCode(lang);
  const detail = (tag: Tag, step: string, text = "") => ({ field: [...tag.path, step].join("."), text });
  const texts = textsOf(card).map((tag) => detail(tag, code, textIn(tag, code)));
  const values = ATTRIBUTES.flatMap(([name, attribute]) =>
    childrenOf(card.root, name).map((tag) => detail(tag, attribute, tag.attributes.get(attribute))),
  );
  return [...texts.slice(0, 1), ...values, ...texts.slice(1)].filter(({ text }) => text !== "");
}
