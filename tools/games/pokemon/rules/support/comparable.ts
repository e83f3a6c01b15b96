import type { CardFile, CardSet, Dataset, SetFolder } from "../../../../dataset/dataset.js";
import { addressOf } from "../../../../dataset/layout.js";
import { unique, type NonEmpty } from "../../../../util/collections.js";
import { isObject, type FieldPath } from "../../../../util/json/value.js";
import { cached, cachedLast } from "../../../../util/memo.js";
import type { Evidence } from "../../../rule.js";
import { printingOf } from "../../names.js";
import { fitsPath } from "../../placement.js";
import { viewOf, type View } from "./checked-card.js";

/** A card that others can be checked against. */
export type Witness = View;

const isInPlace = cached(({ file }: View) => isObject(file.value) && fitsPath(file.value, file));

/** A file in the wrong place is left out, since it would be compared with the wrong cards. */
export function witnessesOf(files: readonly CardFile[], set: SetFolder): Witness[] {
  return files.map((file) => viewOf(file, set)).filter((view) => isInPlace(view));
}

export const witnessesIn = cachedLast((set: CardSet) => witnessesOf(set.cards, set));

/** A set's cards, in runs of those that say the same. */
export const alikeIn = cachedLast((set: CardSet) => {
  const runs: NonEmpty<Witness>[] = [];
  for (const witness of witnessesIn(set)) {
    const run = runs.at(-1);
    if (run?.[0].print === witness.print) run.push(witness);
    else runs.push([witness]);
  }
  return runs;
});

/** A field that already has an error is no evidence against another card, and needs no second finding. */
export function canTell({ file, doubtful }: Witness, path: FieldPath, evidence: Evidence): boolean {
  return !doubtful.includes(String(path[0])) && evidence.worstAt(file, path) !== "error";
}

/** How many cards some variant ids are, in whichever foils and languages. */
export function printingsAmong(ids: readonly string[]): number {
  return unique(ids.map(addressOf).map(({ set, name }) => `${set} ${printingOf(name)}`)).length;
}

/** Reads cards again by their ids, for a rule that spans the dataset and has kept only a summary of each. */
export function recaller(dataset: Dataset): (ids: readonly string[]) => Witness[] {
  const sets = new Map<string, SetFolder>();
  return (ids) =>
    ids.map(addressOf).flatMap((address) => {
      const set = sets.get(address.set) ?? dataset.openSet(address.set);
      sets.set(address.set, set);
      return witnessesOf([dataset.readCard(address, set.format)], set);
    });
}
