import { posix } from "node:path";
import type { SetRule } from "../../games/rule.js";
import { nearestWord, quote } from "../../util/wording.js";

export const unusedDistinct: SetRule = {
  id: "unused-distinct",
  severity: "warning",
  scope: "set",
  doc: "Each entry under `distinct` in `set.json` names a card file of the set.",
  check({ game, info, infoFile, cards }) {
    const names = new Set(cards.map(({ name }) => name));
    return (info.distinct ?? []).flatMap(({ card }, index) => {
      if (!infoFile || names.has(card)) return [];
      const intended = nearestWord(posix.basename(card, game.files.extension), [...names]);
      return {
        ...infoFile.at(["distinct", index, "card"]),
        message: `No card in this set is named ${quote(card)}, so this entry does nothing.`,
        hint: intended ? `Did you mean ${quote(intended)}?` : "Give the file's name without its folder or extension.",
      };
    });
  },
};
