import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { addressOfPath, CARDS } from "../../dataset/layout.js";
import { diskTree, pathsIn } from "../../io/file-tree.js";
import { git } from "../../io/git/run.js";
import { packagePath } from "../../io/package-file.js";
import { removeFolder } from "../../io/write.js";
import { groupsBy } from "../../util/collections.js";
import { DataError } from "../../util/errors.js";
import { isObject, printJson } from "../../util/json/value.js";
import { measure, type Job } from "./measure.js";

/** Prettier would take minutes over them all. */
const PRETTIER_SAMPLE = 1000;

const cardstock = (...args: string[]) => [packagePath("tools/cardstock.js"), ...args];

export interface Suite {
  /** Where the jobs run. */
  root: string;
  files: number;
  floor: Job;
  jobs: Job[];
}

/** Imports the exports into a repository in `work`, whose last commit changes one card of the largest set. */
export async function prepareSuite(exports: string, work: string): Promise<Suite> {
  const [root, empty, out] = [join(work, "dataset"), join(work, "empty"), join(work, "dist")];
  mkdirSync(root);
  measure({ name: "import", args: cardstock("--root", root, "import", exports) }, root);
  const cards = pathsIn(diskTree(root), CARDS)
    .filter((path) => path.split("/").length === 4)
    .sort();
  const edited = join(root, firstOfLargestSet(cards));
  await git(root, ["init", "--quiet"]);
  await commit(root);
  const original = readFileSync(edited, "utf8");
  const card: unknown = JSON.parse(original);
  if (!isObject(card)) throw new DataError(`${edited} holds no card.`);
  // This gives a warning, and a finding is what makes --changed check the last commit too.
  const mistaken = printJson({ ...card, name: `${String(card.name)} ` });
  const save = (text: string) => () => {
    writeFileSync(edited, text);
  };
  save(mistaken)();
  await commit(root);
  save(original)();
  await commit(root);

  const step = Math.ceil(cards.length / PRETTIER_SAMPLE);
  const sample = cards.filter((_, index) => index % step === 0);
  const clear = (folder: string) => () => {
    removeFolder(folder);
    mkdirSync(folder);
  };
  const prettier = [
    packagePath("node_modules/prettier/bin/prettier.cjs"),
    "--check",
    "--parser=json-stringify",
    ...sample,
  ];
  const jobs: Job[] = [
    { name: "validate", args: cardstock("validate"), target: { ratio: 2.5, memory: 400 } },
    {
      name: "validate --changed",
      args: cardstock("validate", "--changed"),
      before: save(mistaken),
      after: save(original),
      target: { ratio: 1, memory: 200 },
    },
    {
      name: "bundle --only json",
      args: cardstock("bundle", "--only", "json", "--out", out),
      before: clear(out),
      target: { ratio: 5, memory: 500 },
    },
    {
      name: "bundle",
      args: cardstock("bundle", "--out", out),
      before: clear(out),
      target: { ratio: 15, memory: 1024 },
    },
    { name: "diff", args: cardstock("diff", "HEAD~", "HEAD"), target: { ratio: 1, memory: 200 } },
    {
      name: "import",
      args: cardstock("--root", empty, "import", exports),
      before: clear(empty),
      target: { ratio: 6, memory: 500 },
    },
    { name: "ajv", args: [packagePath("tools/dev/bench/ajv.js"), CARDS] },
    { name: "prettier", args: prettier, scale: cards.length / sample.length },
  ];
  return {
    root,
    files: cards.length,
    floor: { name: "floor", args: [packagePath("tools/dev/bench/floor.js"), CARDS] },
    jobs,
  };
}

async function commit(root: string): Promise<void> {
  const settings = ["user.name=Cardstock", "user.email=bench@cardstock.example", "commit.gpgSign=false", "gc.auto=0"];
  await git(root, ["-c", "core.autocrlf=false", "add", "--all"]);
  await git(root, [
    ...settings.flatMap((setting) => ["-c", setting]),
    "commit",
    "--quiet",
    "--no-verify",
    "--message=Change",
  ]);
}

function firstOfLargestSet(cards: readonly string[]): string {
  const sets = groupsBy(cards, (path) => addressOfPath(path).set);
  return sets.reduce((largest, set) => (set.length > largest.length ? set : largest))[0];
}
