import { ESLint } from "eslint";
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import tseslint from "typescript-eslint";
import { expect, test } from "vitest";
import { REPOSITORY, workspace } from "../testing/workspace.js";

/** The rules that are broken by files in tools/, each of which imports one thing. */
function brokenBy(imports) {
  const targets = Object.values(imports).flatMap((to) => (to.startsWith("node:") ? [] : [[`tools/${to}.ts`, ""]]));
  const importers = Object.entries(imports).map(([from, to]) => {
    const path = to.startsWith("node:") ? to : `${"../".repeat(from.split("/").length)}tools/${to}.js`;
    return [`tools/${from}.ts`, `import type {} from "${path}";`];
  });
  const { root } = workspace(Object.fromEntries([...targets, ...importers]));
  const args = ["tools", "--config", join(REPOSITORY, ".dependency-cruiser.js"), "--output-type", "json"];
  const program = join(REPOSITORY, "node_modules/dependency-cruiser/bin/dependency-cruise.mjs");
  const { stdout } = spawnSync(process.execPath, [program, ...args], { cwd: root, encoding: "utf8" });
  return Object.fromEntries(JSON.parse(stdout).summary.violations.map(({ from, rule }) => [from, rule.name]));
}

test("the linter keeps the layers", () => {
  const cases = [
    ["dataset/a", "games/index", "only-lower-layers"],
    ["validate/rules/a", "import/import", "only-lower-layers"],
    ["bundle/a", "index", "only-lower-layers"],
    ["io/a", "testing/cards", "only-lower-layers"],
    ["unlisted/a", "util/errors", "folder-is-in-no-layer"],
    ["bundle/b", "games/pokemon/print", "use-the-interface-of-games"],
    ["games/a", "games/pokemon/print", "use-the-interface-of-games"],
    ["games/duels/a", "games/pokemon/print", "use-the-interface-of-games"],
    ["import/a", "sources/malie/records", "use-the-interface-of-sources"],
    ["sources/duels-mod/a", "sources/malie/records", "use-the-interface-of-sources"],
    ["release/a", "node:child_process", "only-io-runs-programs"],
    ["bundle/c", "validate/validate"],
    ["sources/malie/a", "games/pokemon/print"],
    ["io/a.test", "index"],
  ];
  expect(brokenBy(Object.fromEntries(cases))).toEqual(
    Object.fromEntries(cases.flatMap(([from, , rule]) => (rule ? [[`tools/${from}.ts`, rule]] : []))),
  );
});

test("the linter finds a cycle, even one of types", () => {
  expect(Object.values(brokenBy({ "util/a": "util/b", "util/b": "util/a" }))).toContain("no-cycle");
});

test.each([
  ["bundle", 'process.stdout.write("");'],
  ["testing", '(await import("node:fs")).cpSync("a", "b");'],
])("the linter refuses, in %s, %s", async (folder, code) => {
  const eslint = new ESLint({ cwd: REPOSITORY, overrideConfig: tseslint.configs.disableTypeChecked });
  const [{ messages }] = await eslint.lintText(code, { filePath: `tools/${folder}/example.ts` });
  expect(messages).toMatchObject([{ ruleId: expect.stringMatching(/^no-restricted-/) }]);
});
