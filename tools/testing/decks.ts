// Invented cards for every rule of a deck.

import { attack, energy, evolved, ex, inLanguage, number, pokemon, TEXT_BOX, trainer } from "./cards.js";
import { ban, officialSet, rules, season } from "./legality.js";

const saying = (text) => [attack(), { kind: "RULE_BOX", text }];
const supporter = (name, more) => trainer({ name, subtype: "SUPPORTER", tags: undefined, ...more });
const aceSpec = (name) => trainer({ name, tags: ["ITEM", "ACE_SPEC"] });
const special = (name) =>
  energy({ name, subtype: "SPECIAL", types: undefined, regulation_mark: "H", text: [TEXT_BOX] });
const basic = (letter, type) => energy({ name: `Basic {${letter}} Energy`, types: [type] });
const unmarked = (card) => ({ ...card, regulation_mark: undefined });

const NEW = [
  pokemon(),
  evolved(),
  ex(),
  trainer(),
  aceSpec("Golden Ruler"),
  aceSpec("Golden Compass"),
  supporter("Professor’s Research", { subtitle: "Professor Fern" }),
  special("Brisk {L} Energy"),
  pokemon({ name: "Cinderbug", types: ["FIRE"] }),
  trainer({ name: "Trapdoor" }),
  pokemon({ name: "Steambug", types: ["FIRE", "GRASS"] }),
  trainer({ name: "Bookmark 2" }),
  supporter("N"),
];

const OLD = [
  pokemon({ hp: 40 }),
  trainer(),
  pokemon({ name: "Radiant Newt", tags: ["RADIANT"] }),
  pokemon({ name: "Radiant Toad", tags: ["RADIANT"] }),
  pokemon({ name: "Newt ★", tags: ["STAR"] }),
  pokemon({ name: "Toad ★", tags: ["STAR"] }),
  pokemon({ name: "Newt ◇", tags: ["PRISM_STAR"] }),
  pokemon({ name: "Toad ◇", tags: ["PRISM_STAR"] }),
  pokemon({ name: "Shining Newt", text: saying("Nobody keeps more than 1 Shining Newt in your deck.") }),
  pokemon({ name: "Swarmling", text: saying("Keep any number of this card in your deck.") }),
  ...["A", "B"].map((letter) =>
    pokemon({
      name: `Glyph [${letter}]`,
      text: saying("Keep up to 4 Basic ones in your deck with Glyph in their names."),
    }),
  ),
  supporter("Professor Juniper"),
  pokemon({ name: "Mossmite-EX", tags: ["EX_UPPER"] }),
  pokemon({ name: "Mossmite LV.X", stage: "LEVEL_UP" }),
  pokemon({ name: "Mossmite δ" }),
  special("Metal Energy"),
  trainer({ name: "Golden Ruler" }),
  pokemon({ name: "Newt" }),
].map(unmarked);

/** One card under a number with letters. */
const lettered = (key, code, numerator, card) => ({
  [`cards/${key}/set.json`]: { format: "pokemon", code, official: true, releaseDate: "2024-01-05" },
  [`cards/${key}/en-US/${numerator}.json`]: { ...card, collector_number: { full: numerator, numerator } },
});

const FRENCH = { ...inLanguage("fr-FR"), set_icon: "NEW_FR" };

export function deckFiles() {
  const legality = rules({ bans: [ban("Trapdoor", ["new/010"], "2025-05-01")] });
  legality.formats.glc = { name: "Gym Leader Challenge", seasons: [season("2021-07-14", "D", { eras: ["xy"] })] };
  for (const format of Object.values(legality.formats)) format.basicEnergy ??= { source: "https://rules.example/page" };
  return {
    "cards/legality.json": legality,
    ...officialSet("new", "2024-03-22", NEW),
    "cards/new/fr-FR/004.json": trainer({ ...FRENCH, name: "Règle", collector_number: number(4) }),
    ...officialSet("old", "2014-02-05", OLD, { era: "xy" }),
    ...officialSet("mid", "2023-03-31", [pokemon({ name: "Pebble", regulation_mark: "G" })]),
    ...officialSet("nxt", "2025-09-26", [trainer()]),
    ...officialSet("sve", "2023-03-31", [basic("G", "GRASS"), basic("W", "WATER"), basic("M", "METAL")]),
    "cards/fra/set.json": { format: "pokemon", official: true, releaseDate: "2024-03-22" },
    "cards/fra/fr-FR/001.json": trainer({ ...FRENCH, set_icon: "FRA_FR", name: "Règle" }),
    "cards/fra/fr-FR/002.json": trainer({ ...FRENCH, set_icon: "FRA_FR", name: "Gomme", collector_number: number(2) }),
    ...lettered("swsh12-5gg", "CRZ", "GG06", pokemon({ name: "Gallery Newt" })),
    ...lettered("sma", "HIF", "SV84", pokemon({ name: "Vault Newt" })),
    ...lettered("smp", "PR-SM", "SM30", pokemon({ name: "Promo Newt" })),
    ...lettered("g1", "GEN", "RC14", pokemon({ name: "Bright Newt" })),
    ...lettered("sm6", "FLI", "113a", trainer({ name: "Chest" })),
    ...lettered("mealt", "MEALT", "001", trainer()),
  };
}

/** Some lines, with enough Basic Energy after them to make 60 cards. */
export function filledUp(...lines) {
  const held = lines.reduce((sum, line) => sum + parseInt(line), 0);
  return [...lines, `${60 - held} Basic {G} Energy SVE 1`].join("\n");
}
