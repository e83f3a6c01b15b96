import { posix } from "node:path";
import { isLanguageTag } from "../../dataset/layout.js";
import type { DatasetRule, Problem } from "../../games/rule.js";
import { groupBy, groupsBy } from "../../util/collections.js";
import { START } from "../../util/problem.js";

/** A file, or a folder together with a file in it that a finding can point at. */
interface Named {
  path: string;
  file: string;
}

export const nameClash: DatasetRule<{ folder: Named | undefined; problems: Problem[] }> = {
  id: "name-clash",
  severity: "error",
  scope: "dataset",
  doc: "No two names in a folder differ only in letter case or in how an accent is stored. Windows and macOS can check out only one of them.",
  notesOn({ key, infoFile, cards, strays }) {
    const files = [...(infoFile ? [infoFile] : []), ...cards, ...strays].map(({ path }) => ({ path, file: path }));
    const folders = [...groupBy(files, ({ path }) => path.slice(0, path.lastIndexOf("/")))];
    return {
      folder: files[0] && { path: `cards/${key}`, file: files[0].file },
      problems: [
        ...clashesIn(folders.map(([path, [{ file }]]) => ({ path, file }))),
        ...folders.flatMap(([, inFolder]) => clashesIn(inFolder)),
      ],
    };
  },
  check: (sets) => [
    ...sets.flatMap(({ problems }) => problems),
    ...clashesIn(sets.flatMap(({ folder }) => folder ?? [])),
  ],
};

function clashesIn(names: Named[]): Problem[] {
  const groups = groupsBy(names, ({ path }) => path.normalize("NFC").toLowerCase());
  return groups
    .filter(({ length }) => length > 1)
    .flatMap((group) => {
      const usual = group.find(({ path }) => isUsual(posix.basename(path))) ?? group[0];
      return group
        .filter((named) => named !== usual)
        .map(({ path, file }) => ({
          file,
          ...START,
          message: `${path} and ${usual.path} are the same name on Windows and macOS, where one replaces the other.`,
          hint: "Rename or remove one of them.",
          related: [{ file: usual.file, line: 1 }],
        }));
    });
}

function isUsual(name: string): boolean {
  return /^[a-z]{2}-/i.test(name) ? isLanguageTag(name) : name === name.toLowerCase();
}
