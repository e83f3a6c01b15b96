import { readFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { bundle } from "../index.js";
import { ABILITY, attack, energy, number, pokemon } from "../testing/cards.js";
import { answersTo, exampleIn, lacks, runExample } from "../testing/examples.js";
import { startRelay } from "../testing/relay.js";
import { LAUNCHER, REPOSITORY, workspace } from "../testing/workspace.js";

let published, removePublished;
beforeAll(async () => {
  const card = pokemon({ text: [{ ...ABILITY, text: "This Pokémon never dries out." }, attack()] });
  const basic = (at, symbol, type) =>
    energy({ name: `Basic {${symbol}} Energy`, types: [type], set_icon: "SVE_EN", collector_number: number(at) });
  const files = {
    "cards/tst/set.json": { format: "pokemon" },
    "cards/tst/en-US/001.json": card,
    // The examples name this set.
    "cards/sve/set.json": { format: "pokemon" },
    "cards/sve/en-US/001.json": basic(1, "G", "GRASS"),
    "cards/sve/en-US/002.json": basic(2, "R", "FIRE"),
  };
  published = workspace(files, (remove) => (removePublished = remove));
  await bundle({ root: published.root });
});
afterAll(() => removePublished());

async function outputOf(heading, program, flags, preamble = "") {
  const folders = { release: published.path("dist"), cwd: workspace().root };
  const result = await runExample(preamble + exampleIn("using.md", heading), [program, ...flags], folders);
  expect(result.status, result.stderr).toBe(0);
  return result.stdout;
}

test.skipIf(lacks("bash", "curl", "shasum"))("the curl example downloads and checks", async () => {
  expect(await outputOf("curl", "bash", ["-ec"])).toBe("cards.sqlite: OK\npokemon.csv: OK\n");
});

test("the JavaScript example finds its card", async () => {
  expect(await outputOf("JavaScript", process.execPath, ["--input-type=module", "-e"])).toBe("Basic {R} Energy\n");
});

test.skipIf(lacks("python3"))("the Python example finds its card", async () => {
  expect(await outputOf("Python", "python3", ["-c"])).toContain("Basic {R} Energy ['FIRE']");
});

test.skipIf(lacks("bash"))("the example of pull and verify runs", async () => {
  const preamble = `cardstock() { '${process.execPath}' '${LAUNCHER}' "$@"; }\n`;
  expect(await outputOf("Stay up to date", "bash", ["-ec"], preamble)).toContain("Verified 3 of the");
});

test.skipIf(lacks("bash"))("the README's example pulls a release and checks a deck against it", async () => {
  const [, code] = /Use a release\.[^]*?```sh\n([^]*?)```/.exec(readFileSync(join(REPOSITORY, "README.md"), "utf8"));
  const npx = `npx() { shift; ${await startRelay()} "$@"; }\n`;
  const cwd = workspace({ "my-deck.txt": "4 Basic {R} Energy SVE 2\n" }).root;
  const { stdout } = await runExample(npx + code, ["bash", "-ec"], { release: published.path("dist"), cwd });
  expect(stdout).toMatch(/my-deck.txt: 4 cards[^]*sve\/002/);
});

test("each SQL example has its answer", () => {
  const answers = answersTo(exampleIn("using.md", "SQL"), published.path("dist/cards.sqlite"));
  expect(answers.map(([first]) => first)).toMatchObject([
    { id: "sve/en-US/002" },
    { id: "tst/en-US/001" },
    { damage: 20 },
    { printing_id: "sve/002" },
  ]);
});
