import { isPortableName } from "../../../dataset/layout.js";
import type { Editing } from "../../editing.js";
import type { RawCard } from "../card.js";
import { withPadding } from "../names.js";
import { knownValues } from "../shape.js";
import { draft, TEMPLATES } from "./draft.js";
import { parseEdit } from "./parse-edit.js";
import { counterpart, linesUp, reachOf } from "./reach.js";

export const editing: Editing<RawCard> = {
  languages: () => knownValues("lang").map(String),
  fileName: (typed) => (isPortableName(typed) ? withPadding(typed) : undefined),
  reachOf,
  counterpart,
  linesUp,
  parseEdit,
  schemaRules: ["schema"],
  templates: Object.keys(TEMPLATES),
  draft,
};
