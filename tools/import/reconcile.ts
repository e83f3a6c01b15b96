import { differencesBetween, type Format, type Merged } from "../dataset/format.js";

/**
 * What a file should hold once a card arrives for it, or the fields that keep the two apart. A hand-typed card and its
 * imported twin complete each other. Anything else that a file holds is someone's work, and is never overwritten.
 */
export function reconcile(format: Format, set: string, held: unknown, arriving: unknown): Merged<unknown> {
  const isImported = (card: unknown) => format.identify(card, set).upstream !== undefined;
  if (isImported(held) !== isImported(arriving)) {
    return isImported(held) ? format.merge(held, arriving) : format.merge(arriving, held);
  }
  if (differencesBetween(format, held, arriving).length === 0) return { card: held };
  // The file may know more than the source, having once been typed by hand, but nothing else may differ.
  const merged = format.merge(arriving, held);
  const differences = merged.differences ?? differencesBetween(format, held, merged.card);
  return differences.length > 0 ? { differences } : { card: held };
}
