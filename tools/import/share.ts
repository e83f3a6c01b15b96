import { namesCard } from "../dataset/acceptances.js";
import { unpackDigests } from "../dataset/digests.js";
import type { Address } from "../dataset/layout.js";
import type { Acceptance } from "../generated/dataset.js";
import { reaches } from "../games/editing.js";
import type { Game } from "../games/game.js";
import { groupBy } from "../util/collections.js";
import { isSameJson, withValueAt } from "../util/json/value.js";
import { fieldIn, isSameWithin, overlap, type Merged } from "./merge.js";

/** One file of a printing, with the acceptances that name it. */
export interface Sibling extends Merged {
  lang: string;
  accepted: Acceptance[];
}

export function acceptancesOn(accepted: readonly Acceptance[] = [], at: Address): Acceptance[] {
  return accepted.filter((entry) => namesCard(entry, at));
}

/** Whoever accepted a value has said that it is that file's own. A finding on all of `text` is only about its entries' kinds. */
function isAccepted({ accepted }: Sibling, field: string): boolean {
  return accepted.some((entry) => (entry.field === "text" ? field === "text" : overlap(entry.field, field)));
}

/**
 * Gives a card its siblings' corrections of what they share, where it has the very value that they corrected. This goes by
 * the files alone, so it also reaches a card that was imported on another branch than the correction was made on.
 */
export function withSharedCorrections(
  game: Game,
  card: Sibling,
  siblings: readonly Sibling[],
  isNew: boolean,
): Merged & { inherited: string[] } {
  const offers = siblings.flatMap((sibling) =>
    sibling.corrected.flatMap((field) => {
      const path = field.split(".");
      if (!reaches(game.editing.reachOf(path), sibling.lang, card.lang) || isAccepted(sibling, field)) return [];
      const here = game.editing.counterpart(path, sibling.value, card.value)?.join(".");
      if (here === undefined || isAccepted(card, here) || card.corrected.some((own) => overlap(own, here))) return [];
      const [theirs, ours] = [unpackDigests(game, sibling.entry.base), unpackDigests(game, card.entry.base)];
      const isAlike = isSameWithin(theirs, field, ours, here);
      // A file that is there may have had the same conflict, and been settled the other way.
      const isDisputed = field in (sibling.entry.conflicts ?? {});
      return isAlike && (isNew || !isDisputed) ? { here, value: fieldIn(sibling.value, field), isDisputed } : [];
    }),
  );
  const result = { value: card.value, entry: card.entry, corrected: card.corrected, inherited: new Array<string>() };
  for (const [field, [{ value, isDisputed }, ...others]] of groupBy(offers, ({ here }) => here)) {
    if (others.some((other) => !isSameJson(other.value, value)) || result.inherited.some((it) => overlap(it, field)))
      continue;
    if (isDisputed) {
      const conflicts = { ...result.entry.conflicts, [field]: fieldIn(card.value, field) ?? null };
      result.entry = { ...result.entry, conflicts };
    }
    result.value = withValueAt(result.value, field.split("."), value);
    result.inherited.push(field);
  }
  return result;
}
