import { symlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { bundle } from "../../index.js";
import { pokemon } from "../../testing/cards.js";
import { dataset } from "../../testing/workspace.js";

const oneCard = () => dataset({ "tst/en-US/001": pokemon() });

test.each([
  ["cards/002.json", "cards/002.json"],
  ["cards/tst/002.json", "cards/tst/002.json"],
  ["cards/tst/en-US/002.JSON", "cards/tst/en-US/002.JSON"],
  ["cards/tst/en-US/001.json.bak", "cards/tst/en-US/001.json.bak"],
  ["cards/tst/en-US/old/001.json", "cards/tst/en-US/old"],
])("%s is a stray", async (path, file) => {
  const space = oneCard();
  space.write({ [path]: pokemon() });
  expect(await space.findings()).toMatchObject([{ rule: "stray-file", severity: "error", file, line: 1, column: 1 }]);
});

test("a link is reported and not followed", async () => {
  const space = oneCard();
  symlinkSync(space.path("cards/tst"), space.path("cards/link"), "junction");
  expect(await space.findings()).toMatchObject([{ file: "cards/link", message: expect.stringContaining("link") }]);
});

test("a set's folder is named by a set key", async () => {
  const findings = await dataset({ "My Set/en-US/001": pokemon() }).findings();
  expect(findings).toMatchObject([{ rule: "stray-file", file: "cards/My Set/set.json" }]);
});

test("what an operating system drops is ignored", async () => {
  const space = oneCard();
  space.write({ "cards/.DS_Store": "", "cards/tst/Thumbs.db": "", "cards/tst/en-US/._001.json": "" });
  expect(await space.findings()).toEqual([]);
});

test("a submodule is called one, in a commit and on disk", async () => {
  const space = oneCard().commit();
  space.git("update-index", "--add", "--cacheinfo", `160000,${space.git("rev-parse", "HEAD")},cards/theirs`);
  space.git("commit", "--message=Add a submodule");
  const { report } = await bundle({ root: space.root, ref: "HEAD" }).catch((error) => error);
  space.write({ "cards/theirs/.git": "gitdir: ../../.git/modules/theirs" });
  for (const findings of [report.findings, await space.findings()]) {
    expect(findings).toMatchObject([{ rule: "stray-file", message: expect.stringContaining("git submodule") }]);
  }
});
