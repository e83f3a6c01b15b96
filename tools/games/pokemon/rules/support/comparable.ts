import { printingKey, type CardFile, type CardSet, type SetFolder } from "../../../../dataset/dataset.js";
import { addressOf } from "../../../../dataset/layout.js";
import type { RereadRequest } from "../../../../dataset/reread.js";
import { groupsBy, unique } from "../../../../util/collections.js";
import type { FieldPath } from "../../../../util/json/value.js";
import { cached } from "../../../../util/memo.js";
import type { Evidence, Problem } from "../../../rule.js";
import { printingOf } from "../../names.js";
import { printingFrom, printingsOf, variantsIn } from "../../printing.js";
import { variantOf, type Variant } from "../../variant.js";

export function comparableAmong(files: readonly CardFile[], set: SetFolder): Variant[] {
  return files.map((file) => variantOf(file, set)).filter(({ isInPlace }) => isInPlace);
}

/** A set's printings without the files that are out of place, and with each `distinct` variant by itself. */
export const comparablePrintings = cached((set: CardSet) =>
  printingsOf(set).flatMap((printing) => {
    const inPlace = printing.variants.filter(({ isInPlace }) => isInPlace);
    const isWhole = !set.info.distinct && inPlace.length === printing.variants.length;
    return isWhole ? printing : groupsBy(inPlace, ({ file }) => printingKey(set, file)).map(printingFrom);
  }),
);

/** Their wordings, in the order of the files. */
export const comparableWordings = cached((set: CardSet) => {
  const byFirst = new Map(comparablePrintings(set).flatMap(({ wordings }) => wordings.map((it) => [it[0], it])));
  return variantsIn(set)
    .map((variant) => byFirst.get(variant))
    .filter((wording) => wording !== undefined);
});

/** A field that already has an error is no evidence against another card, and needs no second finding. */
export function canTell({ file, doubtful }: Variant, path: FieldPath, evidence: Evidence): boolean {
  return !doubtful.includes(String(path[0])) && evidence.worstAt(file, path) !== "error";
}

/** How many cards some variant ids are, in whichever foils and languages. */
export function printingsAmong(ids: readonly string[]): number {
  return unique(ids.map(addressOf).map(({ set, name }) => `${set} ${printingOf(name)}`)).length;
}

export type RereadVariants = (ids: readonly string[]) => Variant[];

/** For a rule that spans the dataset, and must read again the cards with these ids. */
export function rereadRequest(
  ids: readonly string[],
  decide: (reread: RereadVariants) => Problem[],
): RereadRequest<Problem[]> {
  return {
    ids,
    decide: (read) => decide((some) => some.map(read).flatMap(({ file, set }) => comparableAmong([file], set))),
  };
}
