import { isPortableName } from "../../../dataset/layout.js";
import type { Editing } from "../../editing.js";
import type { RawCard } from "../card.js";
import { withPadding } from "../names.js";
import { knownValues } from "../shape.js";
import { areDifferentCards } from "./different-cards.js";
import { draft, TEMPLATES } from "./draft.js";
import { parseEdit } from "./parse-edit.js";
import { counterpart, linesUp, reachOf } from "./reach.js";
import { relocate } from "./relocate.js";

export const editing: Editing<RawCard> = {
  languages: () => knownValues("lang").map(String),
  fileName: (typed) => (isPortableName(typed) ? withPadding(typed) : undefined),
  reachOf,
  counterpart,
  areDifferentCards,
  linesUp,
  parseEdit,
  schemaRules: ["schema"],
  relocate,
  templates: Object.keys(TEMPLATES),
  draft,
};
