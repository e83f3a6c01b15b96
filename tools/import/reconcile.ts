import type { SetFolder } from "../dataset/dataset.js";
import { addressOf } from "../dataset/layout.js";
import { differencesBetween, type Merged } from "../dataset/stored-game.js";
import { isImported } from "../dataset/upstream-record.js";
import type { IncomingCard } from "../sources/card-batch.js";

/**
 * What a file should hold once a card arrives for it, or the fields that keep the two apart. A hand-typed card and its
 * imported twin complete each other. Anything else that a file holds is someone's work, and is never overwritten.
 * When there is nothing to write, the card that it returns is `held` itself.
 */
export function reconcile(
  set: SetFolder,
  file: { id: string; card: unknown },
  incoming: IncomingCard,
): Merged<unknown> {
  const { game } = set;
  const held = file.card;
  if (differencesBetween(game, held, incoming.card).length === 0) return { card: held };
  // The file may know more than the source, having once been typed by hand.
  const merged = game.identity.merge(incoming.card, held);
  const differences = merged.differences ?? differencesBetween(game, held, merged.card);
  if (differences.length === 0) return { card: held };

  const isHeldImported = isImported(set, held, addressOf(file.id));
  if (isHeldImported === (incoming.upstreamId !== undefined)) return { differences };
  if (!isHeldImported) return merged;
  const completed = game.identity.merge(held, incoming.card);
  if (completed.differences) return completed;
  return differencesBetween(game, held, completed.card).length > 0 ? completed : { card: held };
}
