import { isInfoUnknown } from "../../../dataset/dataset.js";
import { valueAt } from "../../../dataset/json/value.js";
import { setInfoPath } from "../../../dataset/layout.js";
import type { FileRule } from "../../../dataset/rule.js";
import { quote } from "../../../dataset/wording.js";
import type { RawCard } from "../card.js";
import { schemaProblems } from "../check-schema.js";
import { declarableAs } from "../declared.js";

export const schema: FileRule<RawCard> = {
  id: "schema",
  severity: "error",
  scope: "file",
  doc: "A file has the fields and values that its schema allows. A card may also use the values that its set declares.",
  check(card, file, set) {
    return schemaProblems(card).flatMap(({ path, part, keyword, message, hint }) => {
      const value = valueAt(card, ...path);
      const field = keyword === "enum" ? declarableAs(path, value) : undefined;
      const problem = { ...file.at(path, part), message, hint };
      if (field === undefined) return problem;
      if (isInfoUnknown(set) || set.info.declared?.[field]?.includes(String(value))) return [];
      const declaration = `"declared": { ${quote(field)}: [${quote(value)}] }`;
      return { ...problem, hint: `${hint ?? ""} If it is really new, add ${declaration} to ${setInfoPath(set.key)}.` };
    });
  },
};
