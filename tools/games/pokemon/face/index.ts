import { listAt, textAt, valueAt } from "../../../util/json/value.js";
import type { Faces } from "../../face.js";
import type { RawCard } from "../card.js";
import { scansOf } from "../scans.js";
import { seriesOfSet } from "../series.js";
import { TYPE_OF_SYMBOL } from "../symbols.js";
import { drawFace, valuesAt, withEnergy } from "./draw.js";
import { ERA_NAMES, frameWord, inWords } from "./words.js";

const MASK_NAMES = { REVERSE: "Reverse holo", ETCHED: "Etched holo" };

export const faces: Faces<RawCard> = {
  game: "Pokémon TCG",
  facetNames: { type: "Type", rarity: "Rarity", mark: "Regulation mark", era: "Era" },
  stylesheet: new URL("face.css", import.meta.url),
  seriesOf: seriesOfSet,
  viewOf(card, lang, { era }, links) {
    const { png, jpg } = scansOf(card, links);
    const listed = (...path: string[]) => [textAt(card, ...path) ?? []].flat();
    const [kind, subtype] = [listed("card_type"), listed("subtype")];
    const entries = listAt(card, "text").flatMap((entry) =>
      ["name", "text"].flatMap((key) => textAt(entry, key) ?? []),
    );
    return {
      title: withEnergy(textAt(card, "name")),
      face: drawFace(card, lang, era),
      texts: [
        ...listed("stage_text"),
        ...listed("evolves_from"),
        ...entries.map(withSymbolsSpelt),
        ...listed("flavor_text"),
        ...valuesAt(card, "artists", "list"),
      ],
      facets: {
        type: [
          ...[...kind, ...valuesAt(card, "types")].map(inWords),
          ...subtype.map((it) => frameWord([...kind, it].join("_"))),
        ],
        rarity: listed("rarity", "designation").map(inWords),
        mark: listed("regulation_mark"),
        ...(era ? { era: [ERA_NAMES[era]] } : {}),
      },
      finish: finishOf(card),
      scan: jpg ?? png,
      isScanOfficial: valueAt(card, "images", "tcgl") !== undefined,
    };
  },
};

function withSymbolsSpelt(text: string): string {
  return text.replace(/\{([A-Z])\}/g, (_, letter: string) => ` ${TYPE_OF_SYMBOL[letter] ?? letter} `);
}

/** "Reverse holo · Flat silver". */
function finishOf(card: RawCard): string | undefined {
  const [mask, type] = ["mask", "type"].map((key) => textAt(card, "foil", key)?.replace(/^UNKNOWN$/, ""));
  if (mask === "" && type === "") return "Foil";
  const words = [mask && (textAt(MASK_NAMES, mask) ?? inWords(mask)), type !== mask && type && inWords(type)];
  return words.filter(Boolean).join(" · ") || undefined;
}
