import { readableCards } from "../dataset/dataset.js";
import type { Artifact, Game } from "../games/game.js";
import { games } from "../games/index.js";
import { sortedRecord } from "../util/collections.js";
import { printJson } from "../util/json/value.js";
import type { Kind } from "./kind.js";

/** Each format's exports, and the lists of sets, reprints and redirects. */
export const jsonKind: Kind<{ game: Game["id"]; listed: unknown[] }> = {
  needs: "reprints",
  ofSet(set, summary) {
    const { artifacts = [], listed = [] } = set.game.exporter?.exportSet(set.key, summary, readableCards(set)) ?? {};
    return { outputs: artifacts, notes: { game: set.game.id, listed } };
  },
  ofAll: ({ sets, reprints, redirects }, notes) => [
    ...games.flatMap(
      ({ id, exporter }) => exporter?.index(notes.flatMap(({ game, listed }) => (game === id ? listed : []))) ?? [],
    ),
    listing("sets.json", sortedRecord(sets)),
    listing("reprints.json", reprints),
    listing("redirects.json", redirects),
  ],
};

function listing(name: string, entries: Record<string, unknown>): Artifact {
  return { name, content: printJson(entries), records: Object.keys(entries).length };
}
