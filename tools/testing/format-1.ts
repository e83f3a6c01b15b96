// The sources of the datasets in format-1/. Each of those is what the commit of its name left in cards/ after:
//
//   import (the sources at version 0)
//   edit off/001 hp=70; edit off/002 hp=65; accept off/002 tens; rm cards/off/en-US/003.json
//   move off/004 off/040; move off/006 off-promo; edit off/005 hp=90; import (the sources at version 1)
//
// With 36ae246, which reads the community sources, the same was done to their set tst. Its set.json then got the code OURS,
// and its 001 the Pokédex number 9002.

import { imported, inLanguage, number, pokemon } from "./cards.js";
import { apiCard, apiFiles, dexCard, dexFiles } from "./community-sources.js";

const NAMES = ["Ash", "Birch", "Cedar", "Damson", "Elm", "Fir"];

/** Version 1 changes the HP of the fifth card, and version 2 every retreat cost too. */
export function sourcesAt(version) {
  const cards = NAMES.map((name, at) => ({ name, at: at + 1, hp: at === 4 && version > 0 ? 80 : 60 }));
  const retreat = version === 2 ? 2 : 1;
  const exportIn = (lang) =>
    cards.map(({ name, at, hp }) => {
      const set_icon = inLanguage(lang).set_icon.replace("TST", "OFF");
      const card = { name: `${name}${lang === "en-US" ? "" : "ino"}`, lang, set_icon, collector_number: number(at) };
      return imported(`off_${at}`, pokemon({ ...card, hp, retreat }));
    });
  const retreatCost = Array(retreat).fill("Colorless");
  const named = (name) => ({ en: `${name}ling`, fr: `${name}ette` });
  return {
    "official/off.en-US.json": exportIn("en-US"),
    "official/off.it-IT.json": exportIn("it-IT"),
    ...apiFiles(
      cards.map(({ name, at, hp }) => apiCard({ name: named(name).en, number: `${at}`, hp: `${hp}`, retreatCost })),
    ),
    ...dexFiles(Object.fromEntries(cards.map(({ name, at, hp }) => [at, dexCard({ name: named(name), hp, retreat })]))),
  };
}
