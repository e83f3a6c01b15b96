import { isPortableName } from "../../../dataset/layout.js";
import { textAt } from "../../../util/json/value.js";
import type { Editing } from "../../editing.js";
import type { RawCard } from "../card.js";
import { newValues } from "../declared.js";
import { SIGNS, withPadding } from "../names.js";
import { knownValues } from "../shape.js";
import { columns } from "./columns.js";
import { draft, TEMPLATES } from "./draft.js";
import { parseEdit } from "./parse-edit.js";
import { counterpart, linesUp, reachOf } from "./reach.js";

export const editing: Editing<RawCard> = {
  columns,
  languages: () => knownValues("lang").map(String),
  fileName(typed) {
    const name = typed.replace(/^[^_]/, (sign) => textAt(SIGNS, sign) ?? sign);
    return isPortableName(name) ? withPadding(name) : undefined;
  },
  reachOf,
  counterpart,
  linesUp,
  parseEdit,
  newValues,
  schemaRules: ["schema"],
  templates: Object.keys(TEMPLATES),
  draft,
};
