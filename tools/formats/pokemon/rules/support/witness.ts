import { cached, cachedLast, type NonEmpty } from "../../../../dataset/collections.js";
import type { CardFile, CardSet, Dataset, SetFolder } from "../../../../dataset/dataset.js";
import { isObject, isSameApartFrom, type FieldPath } from "../../../../dataset/json/value.js";
import { addressOf } from "../../../../dataset/layout.js";
import type { Evidence } from "../../../../dataset/rule.js";
import type { CardKey } from "../../card.js";
import { checkSchema, type SchemaVerdict } from "../../check-schema.js";
import { BY_SOURCE } from "../../identity.js";
import { fitsPath } from "../../placement.js";

/** A card that others can be checked against. */
export interface Witness extends Pick<SchemaVerdict, "card" | "doubtful"> {
  file: CardFile;
  set: SetFolder;
}

/** A file in the wrong place is none, since it would be compared with the wrong cards. */
const witnessOf = cached((file: CardFile, set: SetFolder): Witness | null => {
  if (!isObject(file.value) || !fitsPath(file.value, file)) return null;
  const { card, doubtful } = checkSchema(file.value, set);
  return { file, set, card, doubtful };
});

export function witnessesOf(files: readonly CardFile[], set: SetFolder): Witness[] {
  return files.map((file) => witnessOf(file, set)).filter((witness) => witness !== null);
}

export const witnessesIn = cachedLast((set: CardSet) => witnessesOf(set.cards, set));

/** What tells the foils of a card apart. */
const FINISH: CardKey[] = ["foil", ...BY_SOURCE];

/** Whether two cards say the same, as a card and its reverse holo should. One of them can then speak for both. */
export function readAlike(a: Witness, b: Witness): boolean {
  return a.file.lang === b.file.lang && isSameApartFrom(a.card, b.card, FINISH);
}

/** A set's cards, in runs of those that read alike. */
export const alikeIn = cachedLast((set: CardSet) => {
  const runs: NonEmpty<Witness>[] = [];
  for (const witness of witnessesIn(set)) {
    const run = runs.at(-1);
    if (run && readAlike(run[0], witness)) run.push(witness);
    else runs.push([witness]);
  }
  return runs;
});

/** A field that already has an error is no evidence against another card, and needs no second finding. */
export function canTell({ file, doubtful }: Witness, path: FieldPath, evidence: Evidence): boolean {
  return !doubtful.includes(String(path[0])) && evidence.worstAt(file, path) !== "error";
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
