import type { Era } from "../../../generated/dataset.js";
import { listAt, textAt, valueAt, type FieldPath } from "../../../util/json/value.js";
import { box, classesFor, filled, squeezed, withSigns, type Box, type Part, type Sign } from "../../face.js";
import type { RawCard } from "../card.js";
import { asText } from "../details.js";
import { EVOLVES_FROM } from "../evolves-from.js";
import { TYPE_OF_SYMBOL } from "../symbols.js";
import { frameWord, inWords } from "./words.js";

/** More symbols than this would not fit, and can only be a mistake. The number is then written out. */
const LONGEST_RETREAT = 6;

/** The kinds of text whose heading says what they are. */
const LABELLED = /^(ABILITY|POKEMON_POWER|POKE_POWER|POKE_BODY|ANCIENT_TRAIT|HELD_ITEM)$/;

/** The mechanics that a card shows by a logo, and not in its name. */
const FAMILIES = /^(ANCIENT|FUTURE|ETERNAMAX|TEAM_PLASMA|TAG_TEAM|ULTRA_BEAST|PRIME|SP|(SINGLE|RAPID|FUSION)_STRIKE)$/;

/** A value is drawn whatever its type, so that a mistake shows on the face. */
const shown = (value: unknown, ...path: FieldPath) => asText(valueAt(value, ...path));

export const valuesAt = (value: unknown, ...path: FieldPath) =>
  listAt(value, ...path)
    .map(asText)
    .filter(Boolean);

export function withEnergy(text: string | undefined): Part[] {
  return withSigns(text, (letter) => {
    const type = textAt(TYPE_OF_SYMBOL, letter);
    return type && energy(type);
  });
}

function energy(type: string): Sign {
  return { sign: `energy ${classesFor("type", type)}`, label: inWords(type) };
}

/** The stamps, print run and size that set a variant apart, in words. */
function marksOf(card: RawCard): string[] {
  const size = card.size === "JUMBO" ? card.size : "";
  return [...valuesAt(card, "stamps"), shown(card, "print_run"), size].filter(Boolean).map(inWords);
}

export function drawFace(card: RawCard, lang: string, era: Era | undefined): Box {
  const [kind, subtype] = [textAt(card, "card_type"), textAt(card, "subtype")];
  const entries = listAt(card, "text");
  const length = entries.reduce((sum: number, entry) => sum + roomFor(entry), 0);
  const classes = [
    classesFor("kind", kind, subtype),
    classesFor("era", era),
    classesFor("stage", era && textAt(card, "stage")),
    classesFor("type", valuesAt(card, "types")[0]),
    classesFor("tag", ...valuesAt(card, "tags")),
    classesFor("rarity", textAt(card, "rarity", "designation")),
    classesFor("foil", textAt(card, "foil", "type")),
    classesFor("mask", textAt(card, "foil", "mask")),
  ];
  const families = valuesAt(card, "tags").filter((tag) => FAMILIES.test(tag));
  const hasBanner = kind !== undefined && kind !== "POKEMON";
  return box(
    classes.filter(Boolean).join(" "),
    box(
      "body",
      hasBanner &&
        box(
          "banner",
          subtype && box("subtype", frameWord(`${kind}_${subtype}`, lang)),
          box("kind", frameWord(kind, lang)),
        ),
      heading(card, lang),
      box(
        "art",
        filled("evolves", evolution(card, lang)),
        filled("families", ...families.map((tag) => box("family", inWords(tag)))),
        filled("stamps", ...marksOf(card).map((mark) => box("stamp", mark))),
      ),
      filled(`entries ${squeezed(length, 370, 480, 620)}`, ...entries.map((entry) => textEntry(entry, lang))),
      !hasBanner && modifiers(card, lang),
      footer(card),
    ),
    box("copyright", shown(card, "copyright", "text")),
  );
}

function evolution(card: RawCard, lang: string): string {
  const from = shown(card, "evolves_from");
  return shown(card, "stage_text") || (from && `${textAt(EVOLVES_FROM, lang) ?? EVOLVES_FROM["en-US"]} ${from}`);
}

/** In characters. Rules and reminders are in small print, and any other entry has a heading or a gap of about a line. */
function roomFor(entry: unknown): number {
  const { length } = shown(entry, "text");
  return /^(REMINDER|RULE_BOX|EFFECT)$/.test(shown(entry, "kind")) ? 0.6 * length + 30 : length + 60;
}

function heading(card: RawCard, lang: string): Box {
  const [name, stage, hp] = [shown(card, "name"), shown(card, "stage"), shown(card, "hp")];
  // A Pokémon LV.X has its level in its name.
  const level = /\.\s?X$/.test(name) ? "" : shown(card, "level");
  // The capitals of GX or VSTAR are wide.
  const length = name.length + (hp ? 12 : 0) + (level ? 4 : 0) + (/[A-Z]{2}/.test(name) ? 3 : 0);
  return box(
    "heading",
    stage && stage !== "UNKNOWN" && box("stage", frameWord(stage, lang)),
    box(`name ${squeezed(length, 25, 27, 30)}`, ...withEnergy(name)),
    level && box("level", frameWord("LEVEL", lang), level),
    filled("subtitle", shown(card, "subtitle")),
    hp && box("hp", box("unit", frameWord("HP", lang)), hp),
    filled("types", ...valuesAt(card, "types").map(energy)),
  );
}

function textEntry(entry: unknown, lang: string): Box {
  const [kind, suffix] = [shown(entry, "kind"), shown(entry, "damage", "suffix")];
  const amount = shown(entry, "damage", "amount");
  return box(
    `entry ${classesFor("entry", kind)}`,
    filled(
      "entry-heading",
      LABELLED.test(kind) && box("pill", frameWord(kind, lang)),
      filled("cost", ...valuesAt(entry, "cost").map(energy)),
      filled("entry-name", ...withEnergy(shown(entry, "name"))),
      filled("damage", suffix === "?" && amount === "0" ? suffix : amount + suffix),
    ),
    filled("printed", ...withEnergy(shown(entry, "text"))),
  );
}

function modifiers(card: RawCard, lang: string): Box {
  const cell = (key: string, ...parts: Part[]) =>
    box("modifier", box("unit", frameWord(key.toUpperCase(), lang)), ...parts);
  const modifier = (key: string) =>
    cell(key, ...valuesAt(card, key, "types").map(energy), shown(card, key, "operator") + shown(card, key, "amount"));
  const { retreat } = card;
  const isDrawable =
    typeof retreat === "number" && Number.isInteger(retreat) && retreat >= 0 && retreat <= LONGEST_RETREAT;
  const cost = isDrawable ? Array.from({ length: retreat }, () => energy("COLORLESS")) : [asText(retreat)];
  return box("modifiers", modifier("weakness"), modifier("resistance"), cell("retreat", ...cost));
}

function footer(card: RawCard): Box {
  const [icon, designation] = [textAt(card, "rarity", "icon"), shown(card, "rarity", "designation")];
  return box(
    "footer",
    box(
      "credits",
      filled("artist", shown(card, "artists", "text")),
      box(
        "identity",
        filled("mark", shown(card, "regulation_mark")),
        filled("set-icon", shown(card, "set_icon").replace("_", " ")),
        filled("number", shown(card, "collector_number", "full")),
        icon === "UNKNOWN"
          ? box("designation", inWords(designation))
          : icon && { sign: `rarity ${classesFor("icon", icon)}`, label: inWords(designation || icon) },
      ),
    ),
    filled("flavor printed", ...withEnergy(shown(card, "flavor_text"))),
  );
}
