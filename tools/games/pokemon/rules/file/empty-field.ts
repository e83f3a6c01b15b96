import { capitalize } from "../../../../util/wording.js";
import type { FileRule } from "../../../rule.js";
import type { RawCard } from "../../card.js";
import { emptyFields } from "../../empty-fields.js";
import { fieldName } from "../../field-names.js";
import { variantOf } from "../../variant.js";
import { filesWhere } from "../support/card-rule.js";

export const emptyField: FileRule<RawCard> = {
  id: "empty-field",
  severity: "warning",
  scope: "file",
  doc: "An optional field is left out rather than written empty. Bundles leave it out either way.",
  fixes: "Removes it.",
  suspectsIn: filesWhere(({ file }) => !file.printsBack || /: (""|\[\]|\{\}|null)/.test(file.text)),
  check(card, file, set) {
    const paths = emptyFields(card);
    if (paths.length === 0) return [];
    // A field that this kind of card needs is the schema's finding.
    const needed = variantOf(file, set).problems.map(({ path }) => path.join("."));
    return paths
      .filter((path) => !needed.includes(path.join(".")))
      .map((path) => ({
        ...file.at(path, "key"),
        message: `${capitalize(fieldName(card, path))} is empty.`,
        hint: "Fill it in, or remove it if the card has none.",
        repair: [{ path, value: undefined }],
      }));
  },
};
