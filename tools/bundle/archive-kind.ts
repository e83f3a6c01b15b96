import { readableCards } from "../dataset/dataset.js";
import { games } from "../games/index.js";
import type { Kind } from "./kind.js";

/** The kinds that games bring along, by name. Each has one file for every set of its game that has cards. */
export function archiveKinds(): Record<string, Kind> {
  const kinds: Record<string, Kind> = {};
  for (const { id, artifacts } of games) {
    const { archive } = artifacts;
    if (!archive) continue;
    kinds[archive.kind] = {
      ofSet: (set) => ({
        outputs:
          set.game.id === id && set.cards.length > 0 ? [archive.pack(set.key, set.info, readableCards(set))] : [],
      }),
    };
  }
  return kinds;
}
