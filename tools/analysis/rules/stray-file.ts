import type { CardSet, Stray } from "../../dataset/dataset.js";
import { isSetKey, SET_KEY_FORM } from "../../dataset/layout.js";
import type { DatasetRule, Problem } from "../../games/rule.js";
import { START } from "../../util/problem.js";
import { quote } from "../../util/wording.js";

export const strayFile: DatasetRule<Problem[]> = {
  id: "stray-file",
  severity: "error",
  scope: "dataset",
  doc: "`cards/` holds only card files and their bookkeeping, each in its place, so that no card misses a bundle unseen.",
  notesOn(set) {
    const problems = set.strays.map((stray) => explain(stray, set));
    const file = (set.infoFile ?? set.cards[0])?.path;
    if (file === undefined || isSetKey(set.key)) return problems;
    const message = `The set's folder, ${quote(set.key)}, is not named by a set key.`;
    return [...problems, { file, ...START, message, hint: `Rename it with ${SET_KEY_FORM}.` }];
  },
  check: (problems, { strays }) => [...strays.map((stray) => explain(stray)), ...problems.flat()],
};

function explain({ path, kind, level }: Stray, set?: CardSet): Problem {
  const problem = (message: string, hint: string) => ({ file: path, ...START, message, hint });
  if (kind === "link") return problem("This is a symbolic link, which is not followed.", "Put the real thing here.");
  if (kind === "submodule") {
    const message = "This is a git submodule, whose files are in no commit of this repository, and so in no release.";
    return problem(message, "Commit the files themselves here.");
  }
  if (kind === "folder") {
    return problem("A language's folder holds card files only, not folders.", "Move its cards up, and remove it.");
  }
  if (level === "language" && set) {
    const { extension } = set.game.files;
    if (path.toLowerCase().endsWith(extension) && !path.endsWith(extension)) {
      const written = path.slice(-extension.length);
      const message = `The extension ${written} is in the wrong letter case, so this file is not read as a card.`;
      return problem(message, `Rename it with git mv, to end in ${extension}.`);
    }
    const message = `This is not read as a card, because its name does not end in ${extension}.`;
    return problem(message, "Rename it if it is a card. Otherwise remove it.");
  }
  return problem(
    `This file is not in a ${set ? "language" : "set"}'s folder, so it is not read.`,
    `If it is a card, move it to cards/${set?.key ?? "<set>"}/<language>/. Otherwise move it out of cards/.`,
  );
}
