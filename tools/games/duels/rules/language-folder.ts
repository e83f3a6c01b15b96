import { EVERY_LANGUAGE } from "../../../dataset/layout.js";
import { groupBy } from "../../../util/collections.js";
import { quote } from "../../../util/wording.js";
import { START } from "../../../util/problem.js";
import type { SetRule } from "../../rule.js";

export const languageFolder: SetRule = {
  id: "language-folder",
  severity: "error",
  scope: "set",
  doc: "The cards are in the folder `mul`, since each file holds every language.",
  check({ key, cards }) {
    const misfiled = cards.filter(({ lang }) => lang !== EVERY_LANGUAGE);
    return [...groupBy(misfiled, ({ lang }) => lang)].map(([folder, [first, ...others]]) => ({
      file: first.path,
      ...START,
      message: `The folder ${quote(folder)} is not where this set's cards go.`,
      hint: `A file holds every language. Move its cards to cards/${key}/${EVERY_LANGUAGE}/, with git mv.`,
      related: others.length > 0 ? others.map(({ path }) => ({ file: path, line: 1 })) : undefined,
    }));
  },
};
