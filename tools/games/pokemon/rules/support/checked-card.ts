import type { CardFile, SetFolder } from "../../../../dataset/dataset.js";
import { isObject } from "../../../../util/json/value.js";
import { cached } from "../../../../util/memo.js";
import { checkSchema, type SchemaCheckResult } from "../../check-schema.js";

/** A card file as every rule sees it. */
export interface CheckedCard extends SchemaCheckResult {
  file: CardFile;
  set: SetFolder;
}

export const checkedCard = cached((file: CardFile, set: SetFolder): CheckedCard => {
  const { problems, card, doubtful, background } = checkSchema(isObject(file.value) ? file.value : {}, file, set);
  // Spreading would take several times as long.
  return { problems, card, doubtful, background, file, set };
});
