import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { bundle } from "../index.js";
import { ABILITY, attack, pokemon } from "../testing/cards.js";
import { copyPath } from "../testing/copy.js";
import { serve } from "../testing/server.js";
import { query } from "../testing/tables.js";
import { LAUNCHER, REPOSITORY, runAsync, workspace } from "../testing/workspace.js";

const page = readFileSync(join(REPOSITORY, "docs/using.md"), "utf8");
const exampleUnder = (heading) => new RegExp(`^## ${heading}\n[^]*?\`\`\`\\w+\n([^]*?)\`\`\``, "m").exec(page)[1];
const lacks = (...programs) =>
  process.platform === "win32" || programs.some((program) => spawnSync(program, ["--version"]).status !== 0);

let published, removePublished;
beforeAll(async () => {
  const card = pokemon({ text: [{ ...ABILITY, text: "This Pokémon never dries out." }, attack()] });
  const files = { "cards/tst/set.json": { format: "pokemon" }, "cards/tst/en-US/001.json": card };
  published = workspace(files, (remove) => (removePublished = remove));
  copyPath(join(REPOSITORY, "cards/sve"), published.path("cards/sve"));
  await bundle({ root: published.root });
});
afterAll(() => removePublished());

/** Runs an example of the consumer's page as it is written, but against a server on loopback. */
async function outputOf(heading, program, flags, preamble = "") {
  const { url } = await serve(published.path("dist"));
  const code = exampleUnder(heading).replaceAll("https://github.com/OWNER/REPO/releases/latest/download", url);
  const env = { ...process.env, no_proxy: "127.0.0.1" };
  const result = await runAsync(program, [...flags, preamble + code], { cwd: workspace().root, env });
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

test("each SQL example has its answer", () => {
  const statements = exampleUnder("SQL").split(";\n").slice(0, -1);
  const answers = statements.map((sql) => query(published.path("dist/cards.sqlite"), sql));
  expect(answers.map(([first]) => first)).toMatchObject([
    { id: "sve/en-US/002" },
    { id: "tst/en-US/001" },
    { damage: 20 },
    { printing_id: "sve/002" },
  ]);
});
