import { listOf, quote } from "../../../../util/wording.js";
import { typeInName } from "../../symbols.js";
import { cardRule } from "../support/card-rule.js";

export const basicEnergy = cardRule({
  id: "basic-energy",
  severity: "error",
  doc: "A Basic Energy has the one type whose symbol is in its name, and no regulation mark.",
  reads: ["subtype", "name", "types", "regulation_mark"],
  *check({ subtype, name = "", types = [], regulation_mark: mark }) {
    if (subtype !== "BASIC") return;
    const named = typeInName(name);
    if (named && types.join() !== named) {
      const message = `${quote(name)} provides ${named}, but its type is ${listOf(types)}.`;
      yield { path: ["types"], message, hint: "Correct the type, or the symbol in the name." };
    }
    if (mark) {
      const message = `A Basic Energy has no regulation mark, but this one has ${mark}.`;
      yield { path: ["regulation_mark"], message, hint: "Remove it." };
    }
  },
});
