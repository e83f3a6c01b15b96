import { differencesBetween, isImported, type Format, type Merged } from "../games/game.js";

/**
 * What a file should hold once a card arrives for it, or the fields that keep the two apart. A hand-typed card and its
 * imported twin complete each other. Anything else that a file holds is someone's work, and is never overwritten.
 * When there is nothing to write, the card that it returns is `held` itself.
 */
export function reconcile(format: Format, held: unknown, arriving: unknown): Merged<unknown> {
  if (differencesBetween(format, held, arriving).length === 0) return { card: held };
  // The file may know more than the source, having once been typed by hand.
  const merged = format.merge(arriving, held);
  const differences = merged.differences ?? differencesBetween(format, held, merged.card);
  if (differences.length === 0) return { card: held };

  const isHeldImported = isImported(format, held);
  if (isHeldImported === isImported(format, arriving)) return { differences };
  if (!isHeldImported) return merged;
  const completed = format.merge(held, arriving);
  if (completed.differences) return completed;
  return differencesBetween(format, held, completed.card).length > 0 ? completed : { card: held };
}
