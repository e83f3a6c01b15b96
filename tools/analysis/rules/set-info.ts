import { setInfoPath } from "../../dataset/layout.js";
import { START } from "../../util/problem.js";
import type { SetRule } from "../../games/rule.js";

export const setInfo: SetRule = {
  id: "set-info",
  severity: "warning",
  scope: "set",
  doc: "A set with cards has a `set.json`. Without one it is bundled as unofficial, with no name or date.",
  check({ key, game, infoFile, cards: [first] }) {
    if (infoFile || !first) return [];
    const message = `The set ${key} has no set.json, so it has no name and counts as unofficial.`;
    const hint = `Create ${setInfoPath(key)} with at least { "format": "${game.id}" }, or check the folder's name.`;
    return [{ file: first.path, ...START, message, hint }];
  },
};
