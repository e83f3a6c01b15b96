import { foilsIn, type CardFile, type CardSet, type SetFolder } from "../../../../dataset/dataset.js";
import { addressOf } from "../../../../dataset/layout.js";
import type { RereadRequest } from "../../../../dataset/reread.js";
import { groupsBy, unique } from "../../../../util/collections.js";
import { isObject, type FieldPath } from "../../../../util/json/value.js";
import { cached } from "../../../../util/memo.js";
import type { Evidence, Problem } from "../../../rule.js";
import { printingOf } from "../../names.js";
import { fitsPath } from "../../placement.js";
import { checkedCard, type CheckedCard } from "./checked-card.js";

const isInPlace = cached(({ file }: CheckedCard) => isObject(file.value) && fitsPath(file.value, file));

/** A file in the wrong place is left out, since it would be compared with the wrong cards. */
export function comparableAmong(files: readonly CardFile[], set: SetFolder): CheckedCard[] {
  return files.map((file) => checkedCard(file, set)).filter((checked) => isInPlace(checked));
}

export const comparableIn = cached((set: CardSet) => comparableAmong(set.cards, set));

/** The same, with the foils that say the same together. A broken finish can put a whole card in doubt. */
export const alikeIn = cached((set: CardSet) =>
  foilsIn(set).flatMap((foils) => groupsBy(comparableAmong(foils, set), (it) => it.problems.length > 0 && it)),
);

/** A field that already has an error is no evidence against another card, and needs no second finding. */
export function canTell({ file, doubtful }: CheckedCard, path: FieldPath, evidence: Evidence): boolean {
  return !doubtful.includes(String(path[0])) && evidence.worstAt(file, path) !== "error";
}

/** How many cards some variant ids are, in whichever foils and languages. */
export function printingsAmong(ids: readonly string[]): number {
  return unique(ids.map(addressOf).map(({ set, name }) => `${set} ${printingOf(name)}`)).length;
}

export type RereadChecked = (ids: readonly string[]) => CheckedCard[];

/** For a rule that spans the dataset, and must read again the cards with these ids. */
export function rereadRequest(
  ids: readonly string[],
  decide: (reread: RereadChecked) => Problem[],
): RereadRequest<Problem[]> {
  return {
    ids,
    decide: (read) => decide((some) => some.map(read).flatMap(({ file, set }) => comparableAmong([file], set))),
  };
}
