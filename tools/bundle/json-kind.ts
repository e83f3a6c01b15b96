import { readableCards } from "../dataset/dataset.js";
import { originOf } from "../dataset/record.js";
import type { LegalityRow } from "../generated/dataset.js";
import { deckCardsFile, deckCardsOf, deckNotesOn, type DeckNotes } from "../deck/cards.js";
import { legalityRows } from "../analysis/derived.js";
import type { Artifact } from "../games/artifacts.js";
import type { Game } from "../games/game.js";
import { gameOf, games } from "../games/index.js";
import { groupBy, sortedRecord } from "../util/collections.js";
import { printJson } from "../util/json/value.js";
import type { Kind } from "./kind.js";
import { zipEntryOf, zipOf, type ZipEntry } from "./zip.js";

interface ExportNotes {
  game: Game["id"];
  listed: unknown[];
  zipped: { zip: string; entry: ZipEntry }[];
  deckCards: DeckNotes[];
}

/** Each game's exports with a zip of them for each language, and the lists of sets, reprints, redirects, legality and cards for decks. */
export const jsonKind: Kind<ExportNotes> = {
  needs: "derived",
  ofSet(set, summary) {
    const game = set.game.id;
    const cards = readableCards(set).map((file) => ({
      ...file,
      isFromCommunity: originOf(set, file.card, file) === "community",
    }));
    const {
      artifacts = [],
      listed = [],
      zipped = [],
    } = gameOf(set).artifacts.exporter?.exportSet(set.key, summary, cards) ?? {};
    const entries = zipped.map((file) => ({ zip: `${game}.${file.lang}.zip`, entry: zipEntryOf(file) }));
    return { outputs: artifacts, notes: { game, listed, zipped: entries, deckCards: deckNotesOn(set) } };
  },
  ofAll: ({ sets, derived, redirects }, notes) => [
    ...games.flatMap(
      ({ id, artifacts }) =>
        artifacts.exporter?.index(notes.flatMap(({ game, listed }) => (game === id ? listed : []))) ?? [],
    ),
    ...zipsOf(notes.flatMap(({ zipped }) => zipped)),
    listing("sets.json", sortedRecord(sets)),
    listing("reprints.json", derived.reprints),
    listing("redirects.json", redirects),
    legalityFile(legalityRows(derived.legality)),
    deckCardsFile(
      deckCardsOf(
        notes.flatMap(({ deckCards }) => deckCards),
        derived,
      ),
    ),
  ],
};

function zipsOf(zipped: ExportNotes["zipped"]): Artifact[] {
  return [...groupBy(zipped, ({ zip }) => zip)].map(([name, some]) =>
    zipOf(
      name,
      some.map(({ entry }) => entry),
    ),
  );
}

/** There are tens of thousands of rows, so each is one line. */
function legalityFile(rows: readonly LegalityRow[]): Artifact {
  const content = `[${rows.map((row) => `\n${JSON.stringify(row)}`).join(",")}\n]\n`;
  return { name: "legality.json", content, records: rows.length };
}

function listing(name: string, entries: Record<string, unknown>): Artifact {
  return { name, content: printJson(entries), records: Object.keys(entries).length };
}
