// One invented set, as three sources give it over time. Version 2 of each is its last word.

import { attack, credit, imported, inLanguage, number, pokemon, REVERSE } from "./cards.js";
import { apiCard, apiFiles, dexAttack, dexCard, dexFiles } from "./community-sources.js";

export const NAMES = ["Ash", "Birch", "Cedar", "Damson", "Elm"];
export const LAST_VERSION = 2;

/** The sources once had the numbers of the first two cards swapped, and another for the third. */
const numberIn = (version, at) =>
  [
    [2, 1, 3, 4, 5],
    [1, 2, 7, 4, 5],
    [1, 2, 3, 4, 5],
  ][version][at];
const hpOf = (at) => 60 + 10 * at;
const painterOf = (at) => `Cardstock ${NAMES[at]}`;

function pokemontcg(version) {
  const cards = NAMES.slice(0, 4).map((name, at) => {
    const printed = String(numberIn(version === 0 ? 0 : 2, at));
    const retreatCost = Array(1 + version).fill("Colorless");
    return apiCard({
      id: `tst5-${printed}`,
      number: printed,
      name,
      hp: String(hpOf(at)),
      artist: painterOf(at),
      retreatCost,
    });
  });
  return apiFiles(cards, { id: "tst5", printedTotal: 50, releaseDate: "2026/03/01" });
}

/** It retracts a variant and a translation, gains others, and renames the set. Only it has the last card. */
function tcgdex(version) {
  const cards = NAMES.map((name, at) => {
    const [lang, finish] = [
      ["de", "holo"],
      ["fr", "reverse"],
      ["fr", "reverse"],
    ][version];
    const worded = (text) => ({ en: text, [lang]: `${text} ${lang}${version}`, it: `${text} it` });
    const card = dexCard({
      name: worded(name),
      hp: hpOf(at),
      illustrator: painterOf(at),
      attacks: [dexAttack({ name: worded("Nibble"), effect: worded("Add 10 for each {G} Energy in sight.") })],
      variants: [{ type: "normal" }, { type: finish, thirdParty: { tcgplayer: 10 * version + at + 1 } }],
      thirdParty: { cardmarket: 100 + at },
    });
    return [String(numberIn(version, at)).padStart(3, "0"), card];
  });
  const name = { en: "Test", de: "Probe", fr: "Essai", it: "Prova" };
  return dexFiles(Object.fromEntries(cards), {
    id: version === 0 ? "party" : "feast",
    name,
    cardCount: { official: 50 },
    releaseDate: "2026-03-02",
  });
}

/** It has a key of its own for the set, and only the first three cards. */
function official(lang) {
  return (version) => {
    const cards = NAMES.slice(0, version === 0 ? 2 : 3).flatMap((name, at) => {
      const text = [attack({ text: "Add 10 for each {G} Energy in sight.", damage: { amount: 10, suffix: "+" } })];
      const card = pokemon({
        ...inLanguage(lang),
        name: lang === "en-US" ? name : `${name} it`,
        artists: credit(painterOf(at)),
        collector_number: number(at + 1),
        hp: hpOf(at),
        retreat: version === 2 ? 4 : 1,
        text,
      });
      const id = `tst-5_${at + 1}`;
      return [imported(id, card), ...(version === 1 ? [imported(`${id}_ph`, { ...card, foil: REVERSE })] : [])];
    });
    return { [`${lang}/tst-5.${lang}.json`]: cards };
  };
}

/** Each gives the files of a version, in the folder of its name. */
export const SOURCES = { api: pokemontcg, dex: tcgdex, "en-US": official("en-US"), "it-IT": official("it-IT") };
