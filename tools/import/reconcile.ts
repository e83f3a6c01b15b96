import { differencesBetween, isImported, type Game, type Merged } from "../games/game.js";

/**
 * What a file should hold once a card arrives for it, or the fields that keep the two apart. A hand-typed card and its
 * imported twin complete each other. Anything else that a file holds is someone's work, and is never overwritten.
 * When there is nothing to write, the card that it returns is `held` itself.
 */
export function reconcile(game: Game, held: unknown, incoming: unknown): Merged<unknown> {
  if (differencesBetween(game, held, incoming).length === 0) return { card: held };
  // The file may know more than the source, having once been typed by hand.
  const merged = game.merge(incoming, held);
  const differences = merged.differences ?? differencesBetween(game, held, merged.card);
  if (differences.length === 0) return { card: held };

  const isHeldImported = isImported(game, held);
  if (isHeldImported === isImported(game, incoming)) return { differences };
  if (!isHeldImported) return merged;
  const completed = game.merge(held, incoming);
  if (completed.differences) return completed;
  return differencesBetween(game, held, completed.card).length > 0 ? completed : { card: held };
}
