import { legalityRows } from "../analysis/derived.js";
import { deckCardsFile, deckCardsOf } from "../deck/cards.js";
import type { Artifact } from "../games/artifact.js";
import { exportIndex, exportSet, type ListedExport } from "../games/pokemon/export.js";
import type { LegalityRow } from "../generated/dataset.js";
import { groupBy, sortedRecord } from "../util/collections.js";
import { printJson } from "../util/json/value.js";
import { gathering, type Kind } from "./kind.js";
import { zipEntryOf, zipOf, type ZipEntry } from "./zip.js";

export interface ExportPart {
  listed: ListedExport[];
  zipped: (ZipEntry & { zip: string })[];
}

/** The Pokémon exports with a zip of them for each language, and the lists of sets, reprints, redirects, legality and cards for decks. */
export const jsonKind: Kind<ExportPart> = {
  ofSet({ set }) {
    if (set.game.id !== "pokemon") return {};
    const { artifacts, listed, zipped } = exportSet(set);
    const entries = zipped.map((file) => ({ zip: `pokemon.${file.lang}.zip`, ...zipEntryOf(file) }));
    return { outputs: artifacts, part: { listed, zipped: entries } };
  },
  ofAll: ({ indexes, sets, derived, redirects }) => [
    listing("sets.json", sortedRecord(sets)),
    listing("reprints.json", derived.reprints),
    listing("redirects.json", redirects),
    legalityFile(legalityRows(derived.legality)),
    deckCardsFile(deckCardsOf(derived, indexes)),
  ],
  open: () =>
    gathering((parts) => [
      exportIndex(parts.flatMap(({ listed }) => listed)),
      ...zipsOf(parts.flatMap(({ zipped }) => zipped)),
    ]),
};

function zipsOf(zipped: ExportPart["zipped"]): Artifact[] {
  return [...groupBy(zipped, ({ zip }) => zip)].map(([name, entries]) => zipOf(name, entries));
}

/** There are tens of thousands of rows, so each is one line. */
function legalityFile(rows: readonly LegalityRow[]): Artifact {
  const content = `[${rows.map((row) => `\n${JSON.stringify(row)}`).join(",")}\n]\n`;
  return { name: "legality.json", content, records: rows.length };
}

function listing(name: string, entries: Record<string, unknown>): Artifact {
  return { name, content: printJson(entries), records: Object.keys(entries).length };
}
