import { listAt, textAt, valueAt, type FieldPath } from "../../../util/json/value.js";
import { box, classesFor, filled, squeezed, withSigns, type Box, type Part, type Sign } from "../../face.js";
import type { RawCard } from "../card.js";
import { asText } from "../details.js";
import { TYPE_OF_SYMBOL } from "../symbols.js";
import { frameWord, inWords } from "./words.js";

/** More symbols than this would not fit, and can only be a mistake. The number is then written out. */
const LONGEST_RETREAT = 6;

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

export function drawFace(card: RawCard, lang: string): Box {
  const [kind, subtype] = [textAt(card, "card_type"), textAt(card, "subtype")];
  const entries = listAt(card, "text");
  const length = entries.reduce((sum: number, entry) => sum + roomFor(entry), 0);
  const classes = [
    classesFor("kind", kind, subtype),
    classesFor("type", valuesAt(card, "types")[0]),
    classesFor("tag", ...valuesAt(card, "tags")),
    classesFor("rarity", textAt(card, "rarity", "designation")),
    classesFor("foil", textAt(card, "foil", "type")),
    classesFor("mask", textAt(card, "foil", "mask")),
  ];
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
      box("art", filled("evolves", shown(card, "stage_text"))),
      filled(`entries ${squeezed(length, 370, 480, 620)}`, ...entries.map((entry) => textEntry(entry, lang))),
      !hasBanner && modifiers(card, lang),
      footer(card),
    ),
    box("copyright", shown(card, "copyright", "text")),
  );
}

/** In characters. Rules and reminders are in small print, and any other entry has a heading or a gap of about a line. */
function roomFor(entry: unknown): number {
  const { length } = shown(entry, "text");
  return /^(REMINDER|RULE_BOX|EFFECT)$/.test(shown(entry, "kind")) ? 0.6 * length + 30 : length + 60;
}

function heading(card: RawCard, lang: string): Box {
  const [name, stage, hp] = [shown(card, "name"), shown(card, "stage"), shown(card, "hp")];
  return box(
    "heading",
    stage && box("stage", frameWord(stage, lang)),
    box(`name ${squeezed(name.length + (hp ? 12 : 0), 25, 27, 30)}`, ...withEnergy(name)),
    filled("subtitle", shown(card, "subtitle")),
    hp && box("hp", box("unit", frameWord("HP", lang)), hp),
    filled("types", ...valuesAt(card, "types").map(energy)),
  );
}

function textEntry(entry: unknown, lang: string): Box {
  const kind = textAt(entry, "kind");
  return box(
    `entry ${classesFor("entry", kind)}`,
    filled(
      "entry-heading",
      kind === "ABILITY" && box("pill", frameWord(kind, lang)),
      filled("cost", ...valuesAt(entry, "cost").map(energy)),
      filled("entry-name", ...withEnergy(shown(entry, "name"))),
      filled("damage", shown(entry, "damage", "amount") + shown(entry, "damage", "suffix")),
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
        icon && { sign: `rarity ${classesFor("icon", icon)}`, label: inWords(designation || icon) },
      ),
    ),
    filled("flavor printed", ...withEnergy(shown(card, "flavor_text"))),
  );
}
