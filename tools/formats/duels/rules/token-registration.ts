import { detached } from "../../../dataset/collections.js";
import type { CardFile } from "../../../dataset/dataset.js";
import type { Problem } from "../../../dataset/finding.js";
import type { FieldPath } from "../../../dataset/json/value.js";
import { setInfoPath } from "../../../dataset/layout.js";
import type { DatasetRule } from "../../../dataset/rule.js";
import { nearestWord, quote } from "../../../dataset/wording.js";
import { childrenOf } from "../card.js";
import { filenameOf, gameName } from "../identity.js";
import { duelsCardsOf } from "./support/cards-of.js";

export const tokenRegistration: DatasetRule = {
  id: "token-registration",
  severity: "warning",
  scope: "dataset",
  doc: "A `TOKEN_REGISTRATION` names a card of any set, or one that its `set.json` lists under `outsideCards`.",
  start() {
    const known = new Set<string>();
    const open: { name: string; problem: Problem }[] = [];
    return {
      add(set) {
        const files = duelsCardsOf(set);
        const names = [...set.cards.map(({ name }) => name), ...files.flatMap(({ card }) => filenameOf(card) ?? [])];
        for (const name of names) known.add(gameName(name));
        const outside = new Set(set.info.outsideCards?.map(gameName));
        for (const file of files) {
          for (const tag of childrenOf(file.card.root, "TOKEN_REGISTRATION")) {
            const name = tag.attributes.get("type");
            if (!name || known.has(gameName(name)) || outside.has(gameName(name))) continue;
            const problem = problemOf(file, [...tag.path, "type"], name, nearestWord(name, names));
            open.push(detached({ name, problem }));
          }
        }
      },
      finish: () => open.filter(({ name }) => !known.has(gameName(name))).map(({ problem }) => problem),
    };
  },
};

function problemOf(file: CardFile, path: FieldPath, name: string, meant: string | undefined): Problem {
  const declare = `If the game or another mod provides it, list it under "outsideCards" in ${setInfoPath(file.set)}.`;
  return {
    ...file.at(path),
    message: `The card registers the token ${quote(name)}, but no card has that FILENAME.`,
    hint: meant ? `Did you mean ${quote(meant)}? ${declare}` : declare,
    subject: { path, value: name },
  };
}
