import { textAt } from "../../../util/json/value.js";
import { capitalize } from "../../../util/wording.js";
import { box, classesFor, filled, squeezed, type Box, type Faces, type Part } from "../../face.js";
import { childOf, childrenOf, hasType, typesOf, valueOf, type DuelsCard } from "../card.js";
import { ENGLISH, gameCode, languageCodes, textIn } from "../languages.js";
import { printedAbilities, rulesText, withoutBars, withoutReadings } from "../printed.js";
import { titleOf } from "../profile.js";
import { coloursIn, withMana } from "./mana.js";

const RARITIES = { C: "Common", U: "Uncommon", R: "Rare", M: "Mythic rare", S: "Special", T: "Token", L: "Land" };
const BASIC_LANDS = { Plains: "W", Island: "U", Swamp: "B", Mountain: "R", Forest: "G" };

/** What a card has in print in one language. */
interface Printed {
  title: string;
  rules: string;
  flavour: string;
  /** The abilities and the flavour text that the file has only in other languages, each in the first of those. */
  untranslated: string[];
  colours: string[];
  rarity: string | undefined;
}

export const faces: Faces<DuelsCard> = {
  game: "Magic: Duels of the Planeswalkers",
  facetNames: { type: "Type", rarity: "Rarity" },
  stylesheet: new URL("face.css", import.meta.url),
  viewOf(card, lang) {
    const printed = printedIn(card, gameCode(lang));
    const { title, rules, flavour, colours, rarity } = printed;
    return {
      title: [title],
      face: drawFace(card, printed),
      texts: [typeLine(card), withoutBars(rules), withoutBars(flavour), valueOf(card, "ARTIST", "name") ?? ""],
      facets: {
        type: [...typesOf(card, "TYPE").map((type) => capitalize(type.toLowerCase())), ...colours],
        rarity: rarity ? [rarity] : [],
      },
    };
  },
};

function printedIn(card: DuelsCard, code: string): Printed {
  const title = textIn(childOf(card.root, "TITLE"), code) || (titleOf(card) ?? "");
  const stated = childrenOf(card.root, "COLOUR").map(({ attributes }) => attributes.get("value") ?? "");
  const rarity = valueOf(card, "RARITY", "metaname") || undefined;
  return {
    title: withoutReadings(withoutBars(title)),
    rules: rulesText(printedAbilities(card, code), code),
    flavour: textIn(childOf(card.root, "FLAVOURTEXT"), code),
    untranslated: untranslatedIn(card, code),
    colours: coloursIn(stated.join("") || (valueOf(card, "CASTING_COST", "cost") ?? "")),
    rarity: rarity && (textAt(RARITIES, rarity) ?? rarity),
  };
}

function untranslatedIn(card: DuelsCard, code: string): string[] {
  const codes = [ENGLISH, ...languageCodes()];
  const printed = new Set(codes.flatMap((other) => printedAbilities(card, other)));
  const tags = [...card.root.children.filter((tag) => printed.has(tag)), ...childrenOf(card.root, "FLAVOURTEXT")];
  const lacking = tags.filter((tag) => withoutBars(textIn(tag, code)) === "");
  return lacking.flatMap((tag) => codes.map((other) => textIn(tag, other)).find(withoutBars) ?? []);
}

function drawFace(card: DuelsCard, printed: Printed): Box {
  const { title, rules, flavour, untranslated, rarity } = printed;
  const cost = withMana(valueOf(card, "CASTING_COST", "cost")?.trim() ?? "");
  const lines = rules.split(/\n+/).filter(Boolean);
  const types = typeLine(card);
  const strength = ["POWER", "TOUGHNESS", "LOYALTY"].flatMap((tag) => valueOf(card, tag, "value") || []);
  const room = widthOf(rules + flavour + untranslated.join("")) + 25 * (lines.length + 2 * untranslated.length);
  const credits = [valueOf(card, "EXPANSION", "value"), valueOf(card, "ARTIST", "name")].filter(Boolean).join(" · ");
  return box(
    frameOf(card, printed),
    box(
      "frame",
      box(
        "bar",
        box(`title ${squeezed(widthOf(title) + 2 * cost.length, 28, 34, 42)}`, title),
        filled("cost", ...cost),
      ),
      box("art"),
      box(
        "bar type-line",
        box(`title ${squeezed(types.length, 30, 38, 46)}`, types),
        rarity && { sign: `rarity ${classesFor("rarity", rarity)}`, label: rarity },
      ),
      box(
        `text-box ${squeezed(room, 230, 360, 520)}`,
        ...lines.map((line) => box("printed", ...withItalics(line))),
        filled("flavor printed", ...withMana(withoutBars(flavour))),
        untranslated.length > 0 && box("untranslated", "Not translated into this language:"),
        ...untranslated.map((text) => box("printed", ...withItalics(text))),
      ),
    ),
    box("footer", box("credits", credits), filled("strength", strength.join("/"))),
  );
}

function frameOf(card: DuelsCard, { colours, rules }: Printed): string {
  const isLand = hasType(card, "TYPE", "Land");
  // A land has no colour, and takes the tint of the mana in its types and text.
  const basics = typesOf(card, "SUB_TYPE").flatMap((type) => textAt(BASIC_LANDS, type) ?? []);
  const tints = isLand ? coloursIn([...basics, ...(rules.match(/\{[WUBRG]\}/g) ?? [])].join("")) : colours;
  return `${classesFor("kind", ...typesOf(card, "TYPE"))} ${classesFor("frame", tints.length > 1 ? "gold" : tints[0])}`.trim();
}

/** The file has types in English only. The game translates them itself. */
function typeLine(card: DuelsCard): string {
  const sides = [[...typesOf(card, "SUPERTYPE"), ...typesOf(card, "TYPE")], typesOf(card, "SUB_TYPE")];
  return sides.flatMap((words) => words.join(" ") || []).join(" — ");
}

function withItalics(text: string): Part[] {
  return text.split("|").flatMap((piece, at) => (at % 2 ? [box("italic", ...withMana(piece))] : withMana(piece)));
}

/** A Chinese, Japanese or Korean character is as wide as two letters. */
function widthOf(text: string): number {
  return text.length + (text.match(/[\u2e80-\ud7ff\uff00-\uff60]/g)?.length ?? 0);
}
