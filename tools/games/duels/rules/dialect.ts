import { setInfoPath } from "../../../dataset/layout.js";
import { cardRule } from "./support/card-rule.js";

export const dialect = cardRule({
  id: "dialect",
  severity: "error",
  doc: "A card is written in the dialect that `set.json` states. One that is plainly in the other is checked by that, and gets this one finding.",
  inspect({ card, file, info, dialect: own }) {
    if (info.dialect === undefined || info.dialect === own) return undefined;
    const sign =
      own === "2014" ? "it has an ExportVersion" : "it has no ExportVersion, and tags or attributes of that game";
    return {
      tag: card.root,
      part: "ExportVersion",
      message: `This card is in the ${own} dialect (${sign}), but its set is for ${info.dialect}.`,
      hint: `Move it to a set for ${own}, convert it, or correct "dialect" in ${setInfoPath(file.set)}.`,
    };
  },
});
