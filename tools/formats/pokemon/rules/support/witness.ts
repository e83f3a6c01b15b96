import { cached } from "../../../../dataset/collections.js";
import type { CardFile, Dataset, SetFolder } from "../../../../dataset/dataset.js";
import { isObject, type FieldPath } from "../../../../dataset/json/value.js";
import { addressOf } from "../../../../dataset/layout.js";
import type { Evidence } from "../../../../dataset/rule.js";
import type { RawCard } from "../../card.js";
import { checkSchema, type SchemaVerdict } from "../../check-schema.js";
import { fitsPath } from "../../placement.js";

/** A card that others can be checked against. */
export interface Witness extends Pick<SchemaVerdict, "card" | "doubtful"> {
  file: CardFile;
  set: SetFolder;
}

const witnessOf = cached((raw: RawCard, file: CardFile, set: SetFolder): Witness[] => {
  const { card, doubtful } = checkSchema(raw, set);
  return fitsPath(raw, file) ? [{ file, set, card, doubtful }] : [];
});

/** A file in the wrong place is left out, since it would be compared with the wrong cards. */
export function witnessesOf(files: readonly CardFile[], set: SetFolder): Witness[] {
  return files.flatMap((file) => (isObject(file.value) ? witnessOf(file.value, file, set) : []));
}

/** A field that already has an error is no evidence against another card, and needs no second finding. */
export function canTell({ file, doubtful }: Witness, path: FieldPath, evidence: Evidence): boolean {
  return !doubtful.includes(String(path[0])) && evidence.worstAt(file, path) !== "error";
}

/** Reads cards again by their ids, for a rule that spans the dataset and has kept only a summary of each. */
export function recaller(dataset: Dataset): (ids: readonly string[]) => Witness[] {
  const sets = new Map<string, SetFolder>();
  return (ids) =>
    ids.map(addressOf).flatMap((address) => {
      const set = sets.get(address.set) ?? dataset.listSet(address.set);
      sets.set(address.set, set);
      return witnessesOf([dataset.readCard(address, set.format)], set);
    });
}
