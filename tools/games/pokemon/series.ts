import type { SetInfo } from "../../generated/dataset.js";
import type { Era } from "./eras.js";
import { setIdOf } from "./pokemontcg/set-ids.js";

/** Each with the start of its sets' ids in pokemon-tcg-data. The first that fits counts. Those of promos have no era. */
const SERIES: { ids: RegExp; name: string; era?: Era }[] = [
  { ids: /^base[1-5p]/, name: "Base", era: "base" },
  { ids: /^gym\d/, name: "Gym", era: "base" },
  { ids: /^neo\d/, name: "Neo", era: "neo" },
  { ids: /^ecard\d/, name: "E-Card", era: "e-card" },
  { ids: /^(ex|tk)\d/, name: "EX", era: "ex" },
  { ids: /^np$/, name: "NP" },
  { ids: /^pop\d/, name: "POP" },
  { ids: /^dp[\dp]/, name: "Diamond & Pearl", era: "diamond-pearl" },
  { ids: /^pl\d/, name: "Platinum", era: "diamond-pearl" },
  { ids: /^(hgss\d|hsp$|col\d)/, name: "HeartGold & SoulSilver", era: "heartgold-soulsilver" },
  { ids: /^(bw[\dp]|dv\d)/, name: "Black & White", era: "black-white" },
  { ids: /^(xy[\dap]|dc\d|g\d)/, name: "XY", era: "xy" },
  { ids: /^(sm[\dap]|det\d)/, name: "Sun & Moon", era: "sun-moon" },
  { ids: /^(swsh|cel25|pgo)/, name: "Sword & Shield", era: "sword-shield" },
  { ids: /^[rz]?sv[\daep]/, name: "Scarlet & Violet", era: "today" },
  { ids: /^me[\daep]/, name: "Mega Evolution", era: "today" },
];

/** As pokemon-tcg-data has it. */
export function seriesOfId(id: string): string | undefined {
  return SERIES.find(({ ids }) => ids.test(id))?.name;
}

/** Older promos, kits and the like go with the first series of their era. */
export function seriesOfSet(key: string, info: SetInfo): string | undefined {
  const id = setIdOf(key);
  const main = SERIES.filter(({ era }) => era !== undefined);
  return (main.find(({ ids }) => ids.test(id)) ?? main.find(({ era }) => era === info.era))?.name;
}
