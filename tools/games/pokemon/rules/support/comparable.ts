import type { CardFile, CardSet, Dataset, SetFolder } from "../../../../dataset/dataset.js";
import { addressOf } from "../../../../dataset/layout.js";
import { unique, type NonEmpty } from "../../../../util/collections.js";
import { isObject, type FieldPath } from "../../../../util/json/value.js";
import { cached, cachedLast } from "../../../../util/memo.js";
import type { Evidence } from "../../../rule.js";
import { printingOf } from "../../names.js";
import { fitsPath } from "../../placement.js";
import { checkedCard, type CheckedCard } from "./checked-card.js";

const isInPlace = cached(({ file }: CheckedCard) => isObject(file.value) && fitsPath(file.value, file));

/** A file in the wrong place is left out, since it would be compared with the wrong cards. */
export function comparableAmong(files: readonly CardFile[], set: SetFolder): CheckedCard[] {
  return files.map((file) => checkedCard(file, set)).filter((checked) => isInPlace(checked));
}

export const comparableIn = cachedLast((set: CardSet) => comparableAmong(set.cards, set));

/** A set's cards, in runs of those that say the same. */
export const alikeIn = cachedLast((set: CardSet) => {
  const runs: NonEmpty<CheckedCard>[] = [];
  for (const checked of comparableIn(set)) {
    const run = runs.at(-1);
    if (run?.[0].print === checked.print) run.push(checked);
    else runs.push([checked]);
  }
  return runs;
});

/** A field that already has an error is no evidence against another card, and needs no second finding. */
export function canTell({ file, doubtful }: CheckedCard, path: FieldPath, evidence: Evidence): boolean {
  return !doubtful.includes(String(path[0])) && evidence.worstAt(file, path) !== "error";
}

/** How many cards some variant ids are, in whichever foils and languages. */
export function printingsAmong(ids: readonly string[]): number {
  return unique(ids.map(addressOf).map(({ set, name }) => `${set} ${printingOf(name)}`)).length;
}

/** Reads cards again by their ids, for a rule that spans the dataset and has kept only a summary of each. */
export function recaller(dataset: Dataset): (ids: readonly string[]) => CheckedCard[] {
  const sets = new Map<string, SetFolder>();
  return (ids) =>
    ids.map(addressOf).flatMap((address) => {
      const set = sets.get(address.set) ?? dataset.openSet(address.set);
      sets.set(address.set, set);
      return comparableAmong([dataset.readCard(address, set.game)], set);
    });
}
