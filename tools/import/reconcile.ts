import { differencesBetween, type Format, type Merged } from "../dataset/format.js";

/**
 * What a file should hold once a card arrives for it, or the fields that keep the two apart. A hand-typed card and its
 * imported twin complete each other. Anything else that a file holds is someone's work, and is never overwritten.
 */
export function reconcile(format: Format, set: string, held: unknown, arriving: unknown): Merged<unknown> {
  if (differencesBetween(format, held, arriving).length === 0) return { card: held };
  // The file may know more than the source, having once been typed by hand.
  const merged = format.merge(arriving, held);
  const differences = merged.differences ?? differencesBetween(format, held, merged.card);
  if (differences.length === 0) return { card: held };

  const isImported = (card: unknown) => format.identify(card, set).upstream !== undefined;
  if (isImported(held) === isImported(arriving)) return { differences };
  return isImported(held) ? format.merge(held, arriving) : merged;
}
