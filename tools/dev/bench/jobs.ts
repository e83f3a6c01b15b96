import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { addressOfPath, CARDS, LEGALITY_FILE, variantId } from "../../dataset/layout.js";
import { CACHE_FOLDER } from "../../io/cache.js";
import { diskTree, pathsIn } from "../../io/file-tree.js";
import { git } from "../../io/git/run.js";
import { packagePath } from "../../io/package-file.js";
import { removeFolder, writeFile } from "../../io/write.js";
import { groupsBy } from "../../util/collections.js";
import { DataError } from "../../util/errors.js";
import { isObject, printJson } from "../../util/json/value.js";
import { multiply } from "./copies.js";
import { measure, type Job } from "./measure.js";

/** Prettier would take minutes over them all. */
const PRETTIER_SAMPLE = 1000;
const DECK_LINES = 20;

const cardstock = (...args: string[]) => [packagePath("tools/cardstock.js"), ...args];

export interface Suite {
  /** Where the jobs run. */
  root: string;
  files: number;
  floor: Job;
  jobs: Job[];
}

/** Imports the sources, or else copies the sample sets, into a repository in `work` whose last commit changes one card of the largest set. */
export async function prepareSuite(sources: string[], copies: number, work: string): Promise<Suite> {
  const [root, scratch, list] = [join(work, "dataset"), join(work, "scratch"), join(work, "deck.txt")];
  mkdirSync(root);
  if (sources.length > 0) measure({ name: "import", args: cardstock("--root", root, "import", ...sources) }, root);
  else copySamples(root);
  multiply(root, copies);
  copyFileSync(packagePath(LEGALITY_FILE), join(root, LEGALITY_FILE));
  const cards = pathsIn(diskTree(root), CARDS)
    .filter((path) => path.split("/").length === 4 && path.endsWith(".json"))
    .sort();
  const read = (path: string) => {
    const card: unknown = JSON.parse(readFileSync(join(root, path), "utf8"));
    if (!isObject(card)) throw new DataError(`${path} holds no card.`);
    return card;
  };
  const edited = firstOfLargestSet(cards);
  const [card, id] = [read(edited), variantId(addressOfPath(edited))];
  const name = String(card.name);
  const lines = sampleOf(cards, DECK_LINES).map((path) => `3 ${String(read(path).name)}\n`);
  writeFileSync(list, lines.join(""));

  // Each edit is one that no cache has seen. It gives a warning, which is what makes --changed check the last commit too.
  let edits = 0;
  const edit = () => {
    writeFileSync(join(root, edited), printJson({ ...card, name: name + " ".repeat(++edits) }));
  };
  await git(root, ["init", "--quiet"]);
  await commit(root);
  edit();
  await commit(root);

  function coldly(job: Job): Job {
    const before = () => {
      for (const folder of [scratch, join(root, CACHE_FOLDER)]) removeFolder(folder);
      mkdirSync(scratch);
      edit();
    };
    return { ...job, before };
  }
  function afterEdit(job: Job): Job {
    const before = () => {
      measure(job, root);
      edit();
    };
    return { ...job, before };
  }
  function afterValidate(job: Job): Job {
    return { ...job, before: () => measure(coldly({ name: "validate", args: cardstock("validate") }), root) };
  }
  const call = (job: string, options = {}) => ({
    name: `${job}()`,
    args: [packagePath("tools/dev/bench/call.js"), job, JSON.stringify(options)],
  });
  const lookUp = { ratio: 0.45, memory: 250 };
  const sample = sampleOf(cards, PRETTIER_SAMPLE);
  const prettier = [packagePath("node_modules/prettier/bin/prettier.cjs"), "--check", "--parser=json-stringify"];
  const jobs: Job[] = [
    coldly({ name: "validate", args: cardstock("validate"), target: { ratio: 5.5, memory: 600 } }),
    afterEdit({ name: "validate again", args: cardstock("validate"), target: { ratio: 1, memory: 400 } }),
    afterEdit({ name: "validate --changed", args: cardstock("validate", "--changed") }),
    afterEdit({ name: "find", args: cardstock("find", name), target: lookUp }),
    afterValidate({ name: "first find", args: cardstock("find", name), target: lookUp }),
    afterEdit({ name: "show", args: cardstock("show", id), target: lookUp }),
    afterEdit({ name: "edit", args: cardstock("edit", id, `name=${name}`), target: lookUp }),
    afterEdit({ name: "deck", args: cardstock("deck", list), prints: /^Checked 1 deck/m, target: lookUp }),
    coldly({ name: "review", args: cardstock("review", "HEAD"), target: { ratio: 6.5, memory: 600 } }),
    coldly({ name: "bundle", args: cardstock("bundle", "--out", scratch), target: { ratio: 16, memory: 1024 } }),
    coldly({ name: "site", args: cardstock("site", "--out", scratch), target: { ratio: 18, memory: 1024 } }),
    afterEdit({ name: "fix", args: cardstock("fix") }),
    afterEdit({ name: "dedupe", args: cardstock("dedupe") }),
    afterEdit({ name: "stats", args: cardstock("stats") }),
    ...[call("validate"), call("findCards", { query: name }), call("showCard", { id }), call("findReprints")].map(
      afterEdit,
    ),
    afterEdit(call("deck", { files: [list] })),
    coldly({ name: "diff", args: cardstock("diff", "HEAD~", "HEAD") }),
    coldly({
      name: "import",
      args: cardstock("--root", scratch, "import", ...sources),
      target: { ratio: 10, memory: 1024 },
    }),
    { name: "ajv", args: [packagePath("tools/dev/bench/ajv.js"), CARDS] },
    { name: "prettier", args: [...prettier, ...sample], scale: cards.length / sample.length },
  ];
  return {
    root,
    files: cards.length,
    floor: { name: "floor", args: [packagePath("tools/dev/bench/floor.js"), CARDS] },
    // Copies and samples have no source to be imported from.
    jobs: jobs.filter((job) => (copies === 1 && sources.length > 0) || job.name !== "import"),
  };
}

function copySamples(root: string): void {
  const own = diskTree(packagePath("."));
  for (const { name } of own.list(CARDS).filter((it) => it.name.startsWith("sample"))) {
    for (const path of pathsIn(own, `${CARDS}/${name}`)) writeFile(root, path, readFileSync(packagePath(path)));
  }
}

function sampleOf(cards: readonly string[], size: number): string[] {
  const step = Math.ceil(cards.length / size);
  return cards.filter((_, index) => index % step === 0);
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
