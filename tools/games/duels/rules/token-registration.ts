import type { CardFile } from "../../../dataset/dataset.js";
import { setInfoPath } from "../../../dataset/layout.js";
import type { FieldPath } from "../../../util/json/value.js";
import { nearestWord, quote } from "../../../util/wording.js";
import type { DatasetRule, Problem } from "../../rule.js";
import { childrenOf } from "../card.js";
import { filenameOf, gameName } from "../identity.js";
import { duelsCardsOf } from "./support/cards-of.js";

interface Notes {
  names: string[];
  /** The registrations that the set itself does not answer. */
  open: { name: string; problem: Problem }[];
}

export const tokenRegistration: DatasetRule<Notes> = {
  id: "token-registration",
  severity: "warning",
  scope: "dataset",
  doc: "A `TOKEN_REGISTRATION` names a card of any set, or one that its `set.json` lists under `outsideCards`.",
  notesOn(set) {
    const files = duelsCardsOf(set);
    const names = [...set.cards.map(({ name }) => name), ...files.flatMap(({ card }) => filenameOf(card) ?? [])];
    const provided = new Set([...names, ...(set.info.outsideCards ?? [])].map(gameName));
    const open = files.flatMap((file) =>
      childrenOf(file.card.root, "TOKEN_REGISTRATION").flatMap((tag) => {
        const name = tag.attributes.get("type");
        if (!name || provided.has(gameName(name))) return [];
        return { name, problem: problemOf(file, [...tag.path, "type"], name, nearestWord(name, names)) };
      }),
    );
    return { names, open };
  },
  check: (sets) => {
    const known = new Set(sets.flatMap(({ names }) => names.map(gameName)));
    return sets.flatMap(({ open }) => open.filter(({ name }) => !known.has(gameName(name))).map((it) => it.problem));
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
