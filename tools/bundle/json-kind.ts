import { readableCards } from "../dataset/dataset.js";
import type { Artifact } from "../games/artifacts.js";
import type { Game } from "../games/game.js";
import { gameOf, games } from "../games/index.js";
import { sortedRecord } from "../util/collections.js";
import { printJson } from "../util/json/value.js";
import type { Kind } from "./kind.js";

/** Each game's exports, and the lists of sets, reprints and redirects. */
export const jsonKind: Kind<{ game: Game["id"]; listed: unknown[] }> = {
  needs: "derived",
  ofSet(set, summary) {
    const { artifacts = [], listed = [] } =
      gameOf(set).artifacts.exporter?.exportSet(set.key, summary, readableCards(set)) ?? {};
    return { outputs: artifacts, notes: { game: set.game.id, listed } };
  },
  ofAll: ({ sets, derived, redirects }, notes) => [
    ...games.flatMap(
      ({ id, artifacts }) =>
        artifacts.exporter?.index(notes.flatMap(({ game, listed }) => (game === id ? listed : []))) ?? [],
    ),
    listing("sets.json", sortedRecord(sets)),
    listing("reprints.json", derived.reprints),
    listing("redirects.json", redirects),
  ],
};

function listing(name: string, entries: Record<string, unknown>): Artifact {
  return { name, content: printJson(entries), records: Object.keys(entries).length };
}
