// A set's files as typed printings. Work on values is done once for a printing, and work on words once for a wording.

import type { CardSet } from "../../dataset/dataset.js";
import { REPORT_LANGUAGE } from "../../dataset/report-language.js";
import { groupsBy, type NonEmpty } from "../../util/collections.js";
import { cached } from "../../util/memo.js";
import { haveSameValues, isSameButFinish, type GameValues } from "./fields.js";
import { printingOf } from "./names.js";
import { readVariant, type Variant } from "./variant.js";

/** One card in all its languages and finishes. Its lists are in the order of the files. */
export interface Printing {
  id: string;
  /** The part of a file's name that all its variants share. */
  name: string;
  /** Those of its English file, or else of its first. */
  values: GameValues;
  /** One for each language, unless the files of a language differ in more than their finish. */
  wordings: NonEmpty<Wording>;
  variants: NonEmpty<Variant>;
  /** Its variants by their values. There is one group, unless some files differ or are of another origin. */
  byValues: NonEmpty<Variant>[];
}

/** The variants in one language that say the same. The first stands for them all. */
export type Wording = NonEmpty<Variant>;

/** A set's readable files. */
export const variantsIn = cached((set: CardSet) =>
  set.cards.filter(({ value }) => value !== undefined).map((file) => readVariant(file, set, set.isSound)),
);

export const printingsOf = cached((set: CardSet) =>
  groupsBy(variantsIn(set), ({ file }) => printingOf(file.name)).map(printingFrom),
);

export const wordingsIn = cached((set: CardSet) => printingsOf(set).flatMap(({ wordings }) => wordings));

export function printingFrom(variants: NonEmpty<Variant>): Printing {
  const [first] = variants;
  const wordings: NonEmpty<Wording> = [[first]];
  const byValues: NonEmpty<Variant>[] = [[first]];
  for (const variant of variants.slice(1)) {
    const wording = wordings.find(([other]) => areComparable(variant, other) && saySame(variant, other));
    const group = byValues.find((some) =>
      wording
        ? some.includes(wording[0])
        : areComparable(variant, some[0]) && haveSameValues(variant.card, some[0].card),
    );
    if (wording) wording.push(variant);
    else wordings.push([variant]);
    if (group) group.push(variant);
    else byValues.push([variant]);
  }
  const name = printingOf(first.file.name);
  return { id: `${first.file.set}/${name}`, name, values: leadOf(variants).typed, wordings, variants, byValues };
}

/** The English variant, or else the first. */
export function leadOf(variants: Readonly<NonEmpty<Variant>>): Variant {
  return variants.find(({ file }) => file.lang === REPORT_LANGUAGE) ?? variants[0];
}

/** A broken finish can put a whole card in doubt, and a variant from another source follows other rules. */
function areComparable(a: Variant, b: Variant): boolean {
  return a.problems.length + b.problems.length === 0 && a.background === b.background;
}

function saySame(a: Variant, b: Variant): boolean {
  return a.file.lang === b.file.lang && isSameButFinish(a.card, b.card);
}
