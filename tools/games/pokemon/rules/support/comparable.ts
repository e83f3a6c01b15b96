import { areAlikeFoils, type CardFile, type CardSet, type SetFolder } from "../../../../dataset/dataset.js";
import { addressOf } from "../../../../dataset/layout.js";
import type { RereadRequest } from "../../../../dataset/reread.js";
import { runsOf, unique, type NonEmpty } from "../../../../util/collections.js";
import { isObject, type FieldPath } from "../../../../util/json/value.js";
import { cached } from "../../../../util/memo.js";
import type { Evidence, Problem } from "../../../rule.js";
import { printingOf } from "../../names.js";
import { mismatchesOf } from "../../placement.js";
import { checkedCard, type CheckedCard } from "./checked-card.js";

const isInPlace = cached(
  ({ file, set }: CheckedCard) => isObject(file.value) && mismatchesOf(file.value, file, set).length === 0,
);

/** A file in the wrong place is left out, since it would be compared with the wrong cards. */
export function comparableAmong(files: readonly CardFile[], set: SetFolder): CheckedCard[] {
  return files.map((file) => checkedCard(file, set)).filter((checked) => isInPlace(checked));
}

/** A printing's comparable cards, and one for each run of its foils that say the same. */
export const printingIn = cached((files: readonly CardFile[], set: SetFolder) => {
  const cards = comparableAmong(files, set);
  return { cards, leads: alikeAmong(cards).map(([lead]) => lead) };
});

export const comparableIn = cached((set: CardSet) => comparableAmong(set.cards, set));

/** Those of a set, with the foils that say the same together. */
export const alikeIn = cached((set: CardSet) => alikeAmong(comparableIn(set)));

/** A broken finish can put a whole card in doubt, and a variant from another source follows other rules. */
export function alikeAmong(cards: readonly CheckedCard[]): NonEmpty<CheckedCard>[] {
  return runsOf(
    cards,
    (a, b) =>
      a.problems.length + b.problems.length === 0 &&
      a.background.origin === b.background.origin &&
      areAlikeFoils(a.set.game, a.file, b.file),
  );
}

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
