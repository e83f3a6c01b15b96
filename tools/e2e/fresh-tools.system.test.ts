// Each of these starts tools that tsx has not compiled before, as after a checkout or an install.

import { rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { site, verify } from "../index.js";
import { gitHub, readWorkflow, withTools } from "../testing/actions.js";
import { imported, pokemon } from "../testing/cards.js";
import { copyPath } from "../testing/copy.js";
import { IS_WINDOWS } from "../testing/faults.js";
import { numbered, repository } from "../testing/history.js";
import { shell } from "../testing/shell.js";
import { dataset, REPOSITORY, runAsync, workspace } from "../testing/workspace.js";

function withInstalledTools(space) {
  symlinkSync(join(REPOSITORY, "node_modules"), withTools(space).path("node_modules"), "junction");
  return space;
}

test.skipIf(IS_WINDOWS)(
  "the release workflow goes from a tag to a release and a site with the tools that it checks out",
  async () => {
    const { store, pushTag } = gitHub(withTools(repository()).commit({}, "v1.0.0"));
    const outcome = await pushTag(readWorkflow("release.yml"), "v1.0.0", { DEPLOY_SITE: "true" });
    expect(outcome).toEqual({ attested: expect.any(String), deployed: "1.0.0" });
    expect(outcome.attested).toBe(store.read("v1.0.0/SHA256SUMS"));
    expect(await verify({ dir: store.path("v1.0.0") })).toMatchObject({ problems: [], manifest: { dirty: false } });
  },
);

test("a bundle that was built with uncommitted tools says so", async () => {
  const space = withInstalledTools(repository());
  space.git("tag", "v1.0.0");
  space.write({ "schema/sets.schema.json": { ...space.json("schema/sets.schema.json"), description: "Mine." } });
  for (const flags of [[], ["--ref", "v1.0.0"]]) {
    await runAsync(process.execPath, ["tools/cardstock.js", "bundle", "--only", "json", ...flags], { cwd: space.root });
    expect(space.json("dist/manifest.json")).toMatchObject({ version: "1.0.0", dirty: true });
    rmSync(space.path("dist"), { recursive: true });
  }
});

test("a changed rule makes the cache stale", async () => {
  const space = withInstalledTools(dataset({ "tst/en-US/001": pokemon({ name: "Pokemon Moss" }) }));
  const run = async () =>
    (await runAsync(process.execPath, ["tools/cardstock.js", "validate"], { cwd: space.root })).stdout;
  expect(await run()).toContain("without its acute accent");
  const rule = "tools/games/pokemon/rules/text/lost-accent.ts";
  space.write({ [rule]: space.read(rule).replace("without its acute accent", "without its ACUTE accent") });
  expect(await run()).toContain("without its ACUTE accent");
});

test.skipIf(IS_WINDOWS)("the files of the package are enough to build the site", async () => {
  const space = dataset({ "tst/en-US/001": pokemon() });
  const packed = await runAsync("npm", ["pack", "--dry-run", "--json", "--offline"], { cwd: REPOSITORY });
  const installed = space.path("node_modules/cardstock");
  for (const { path } of JSON.parse(packed.stdout)[0].files) copyPath(join(REPOSITORY, path), join(installed, path));
  symlinkSync(join(REPOSITORY, "node_modules"), join(installed, "node_modules"));
  const { stderr } = await runAsync(process.execPath, [join(installed, "tools/cardstock.js"), "site"], {
    cwd: space.root,
  });
  expect(stderr).toBe("");
  await site({ root: space.root, out: space.path("here") });
  expect(space.hashes("site")).toEqual(space.hashes("here"));
});

test.skipIf(IS_WINDOWS)("hundreds of cards need no more than 40 open files, even if threads are asked for", () => {
  const cards = Array.from({ length: 200 }, (_, at) => imported(`tst_${at + 1}`, numbered(at + 1)));
  const space = workspace({ "source.json": [...cards, imported("a_1"), imported("b_1")] });
  const emptyCache = workspace();
  const limited = (command) =>
    shell(space, `ulimit -n 40; export TMPDIR="${emptyCache.root}" CARDSTOCK_THREADS=8; cardstock ${command}`);
  expect(limited("import source.json")).toMatchObject({ status: 0, stderr: "" });
  space.commit({ "cards/tst/set.json": { format: "pokemon" } }, "v1.0.0");
  expect(limited("move tst other")).toMatchObject({ status: 0, stderr: "" });
  expect(limited("bundle --since v1.0.0")).toMatchObject({ status: 0, stderr: "" });
  expect(space.json("dist/changes.json").moved).toHaveLength(200);
});
