import type { StoredFile } from "../../dataset/stored-file.js";
import type { Problem, SetRule } from "../../games/rule.js";
import { mayBeUnstorable, unstorableIn } from "../../util/json/unstorable.js";
import { quote } from "../../util/wording.js";

export const unstorableText: SetRule = {
  id: "unstorable-text",
  severity: "warning",
  scope: "set",
  doc: "No text in a card or in `set.json` has a NUL or a lone surrogate. No table can hold them, so `bundle` refuses to write one that would have them.",
  check: ({ game, infoFile, cards }) => [
    ...(infoFile ? problemsIn(infoFile, (info) => info) : []),
    ...cards.flatMap((file) => problemsIn(file, (card) => game.files.record(card))),
  ],
};

function problemsIn(file: StoredFile<unknown>, asJson: (value: unknown) => unknown): Problem[] {
  if (file.value === undefined || !mayBeUnstorable(file.text)) return [];
  return unstorableIn(asJson(file.value)).map(({ path, character }) => ({
    ...file.at(path),
    message: `${quote(path.join("."))} has ${character}, which no table can hold.`,
    hint: "Remove it, or retype the character. cardstock bundle refuses to write a table that would have it.",
    field: path,
  }));
}
