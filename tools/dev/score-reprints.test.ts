import { randomUUID } from "node:crypto";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { pokemon, trainer } from "../testing/cards.js";
import { captured } from "../testing/command-line.js";
import { dataset, REPOSITORY, runAsync } from "../testing/workspace.js";

const SCRIPT = join(REPOSITORY, "tools/dev/score-reprints.ts");

function argumentsFor(reference) {
  const cards = [pokemon(), pokemon(), pokemon(), pokemon({ hp: 70 }), trainer(), trainer()];
  const space = dataset(Object.fromEntries(cards.map((card, at) => [`a/en-US/00${at + 1}`, card])));
  const printings = Object.fromEntries(cards.map((_, at) => [`00${at + 1}`, { pokemontcg_id: `x-${at + 1}` }]));
  space.write({ "cards/a/links.json": { printings }, "groups.tsv": reference });
  return [space.path("groups.tsv"), "--root", space.root];
}

/** The script runs as it is loaded, and each query makes it load again. */
function scoreHere(args) {
  const { argv } = process;
  process.argv = [process.execPath, SCRIPT, ...args];
  const load = () => import(`${pathToFileURL(SCRIPT).href}?run=${randomUUID()}`);
  return captured({ cwd: REPOSITORY }, load).finally(() => (process.argv = argv));
}

test("counts the pairs that both groupings have, by card type", async () => {
  const rows = ["A\tx-1", "A\tx-2", "B\tx-3", "B\tx-4", "C\tx-5", "C\tx-6", "C\tx-7"];
  const args = [...argumentsFor(`group\tpokemontcg_id\r\n${rows.join("\r\n")}\r\n`), "--differences"];
  const { status, stdout } = await runAsync(process.execPath, ["--import", "tsx", SCRIPT, ...args], {
    cwd: REPOSITORY,
  });
  expect([status, ...stdout.trim().replace(/ +/g, " ").split("\n")]).toEqual([
    0,
    "Joined only here: a/001 a/002 | a/003",
    "Split only here: a/003 | a/004",
    "Card type Printings Pairs in both Precision Recall",
    "POKEMON 4 1 0.3333 0.5000",
    "TRAINER 2 1 1.0000 1.0000",
    "The dataset has 6 printings for the file's 7 ids.",
  ]);
});

test.each([
  ["id,group\n", "groups.tsv:1: The first line must name"],
  ["pokemontcg_id\tgroup\nx-1\tA\nx-2\n", "groups.tsv:3: The line lacks"],
  ["pokemontcg_id\tgroup\ny-1\tA\n", "No links.json of the dataset has an id"],
])("refuses %j", async (reference, message) => {
  expect(await scoreHere(argumentsFor(reference))).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(message),
  });
});
