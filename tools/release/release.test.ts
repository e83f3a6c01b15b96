import { describe, expect, onTestFinished, test, vi } from "vitest";
import { bundle, DataError, InvalidDatasetError, release, UsageError } from "../index.js";
import { card } from "../testing/duels.js";
import { MOD_CARD, mossmites, numbered, repository, run } from "../testing/history.js";
import { workspace } from "../testing/workspace.js";
import * as limits from "./limits.js";

const { limitWarnings, requireWithinLimits } = limits;
const SECOND = "cards/tst/en-US/002.json";
const CORRECTION = mossmites({ hp: 70 });

/** Makes the limits count so many more files than the bundle has, which is quicker than building them. */
function addFiles(more) {
  for (const [name, check] of Object.entries({ limitWarnings, requireWithinLimits })) {
    const spy = vi.spyOn(limits, name).mockImplementation((files, others) => check(files, others + more));
    onTestFinished(() => spy.mockRestore());
  }
}

test("the tag is annotated with the release notes that its bundle has", async () => {
  const space = repository();
  expect(await space.run(["release"])).toMatchObject({ status: 0, stdout: expect.stringContaining("Tagged v1.0.0.") });
  const report = await release({ root: space.commit(CORRECTION).root });
  expect(report).toMatchObject({ tag: "v1.0.1", previous: "1.0.0", bump: "patch", tagged: true, pushed: false });
  await bundle({ root: space.root, since: "previous" });
  expect(report).toMatchObject({ files: space.list("dist").length, warnings: [] });
  const notes = space.read("dist/RELEASE_NOTES.md");
  expect(notes).toMatch(/^# v1\.0\.1\n\n4 cards changed since v1\.0\.0\.[^]*`hp` `60` → `70`/);
  expect(space.git("cat-file", "tag", "v1.0.1").replace(/^[^]*?\n\n/, "")).toBe(notes.trimEnd());
});

describe("the version", () => {
  test.each([
    ["2.0.0", "a card is gone", { [SECOND]: null }],
    ["1.3.0", "a card is new", run("tst", 4, 4)],
    ["1.3.0", "a card is merged", { [SECOND]: null, "cards/redirects.json": { "tst/en-US/002": "tst/en-US/001" } }],
    ["1.2.4", "a set has a new name", { "cards/tst/set.json": { format: "pokemon", names: { "en-US": "Test" } } }],
    ["1.2.4", "only the layout of a file in a WAD is new", { [MOD_CARD]: card().replaceAll("\n  ", "\n\t") }],
  ])("is %s after 1.2.3 when %s", async (version, _name, changes) => {
    const space = repository("v1.2.3").commit(changes);
    expect(await release({ root: space.root, dryRun: true })).toMatchObject({ version, tagged: false });
    expect(space.git("tag")).toBe("v1.2.3");
  });

  test.each([
    ["1.0.1", "other files", 1],
    ["2.0.0", "another format", 0],
  ])("is %s when the tools of 1.0.0 gave %s", async (version, _name, format) => {
    const space = repository();
    space.git("tag", "v1.0.0", "--message", `Bundle format ${format}, content digest \`${"0".repeat(64)}\`.`);
    expect(await release({ root: space.root })).toMatchObject({ version });
  });

  test("may be given, if it is large enough", async () => {
    const { root } = repository("v1.2.3").commit({ [SECOND]: null });
    for (const version of ["1.3.0", "1.2.3", "1.9.0-rc.1"]) {
      await expect(release({ root, version })).rejects.toThrow(/too small.* 2\.0\.0, because .*tst\/en-US\/002/);
    }
    for (const version of ["2", "2.0.0+build", "02.0.0"])
      await expect(release({ root, version })).rejects.toThrow(UsageError);
    expect(await release({ root, version: "v2.0.0-rc.1" })).toMatchObject({ version: "2.0.0-rc.1" });
    await expect(release({ root, version: "2.0.0-rc.1" })).rejects.toThrow("exists already");
    expect(await release({ root })).toMatchObject({ version: "2.0.0", previous: "1.2.3" });
  });

  test("follows the releases of the commit's own history, and says which it lacks", async () => {
    const space = repository("v1.0.0").commit(run("tst", 4, 4), "v1.1.0");
    space.git("switch", "--detach", "v1.0.0");
    expect(await release({ root: space.commit(CORRECTION).root })).toMatchObject({
      version: "1.0.1",
      ahead: ["1.1.0"],
    });
    const { root } = space.commit(mossmites({ hp: 80 }));
    await expect(release({ root, version: "1.2.0" })).rejects.toThrow(/v1\.1\.0 is released.*Merge it first/);
  });
});

describe("there is no release", () => {
  test.each([
    ["an edit", CORRECTION],
    ["an untracked card", run("tst", 4, 4)],
    ["an edit outside cards/", { "README.md": "New" }],
  ])("with %s that is not committed", async (_name, changes) => {
    const space = repository().commit({ "README.md": "Old" });
    space.write(changes);
    await expect(release({ root: space.root })).rejects.toThrow(new RegExp(`clean tree.*${Object.keys(changes)[0]}`));
  });

  test("with errors", async () => {
    const space = repository().commit({ [SECOND]: numbered(2, { hp: "60" }) });
    await expect(release({ root: space.root })).rejects.toThrow(InvalidDatasetError);
    expect(space.git("tag")).toBe("");
  });

  test("of the same files as the previous one", async () => {
    const space = repository();
    await release({ root: space.root });
    space.commit({ "README.md": "New", [SECOND]: JSON.stringify(numbered(2)) });
    await expect(release({ root: space.root, version: "1.1.0" })).rejects.toThrow("nothing to release");
  });

  test("of more files than GitHub takes", async () => {
    expect(() => requireWithinLimits([], 1000)).not.toThrow();
    expect(() => requireWithinLimits([], 1001)).toThrow("1,001 files");
    const space = repository();
    addFiles(1000);
    await expect(release({ root: space.root })).rejects.toThrow(/has 1,0\d\d files, and GitHub takes 1,000 assets/);
    expect(space.git("tag")).toBe("");
  });

  test("of a file that GitHub would refuse", () => {
    const check = (size) => () => requireWithinLimits([{ name: "cards.sqlite", size }], 0);
    expect(check(2 ** 31)).toThrow("cards.sqlite has 2,147,483,648 bytes");
    expect(check(2 ** 31 - 1)).not.toThrow();
  });
});

describe("a warning", () => {
  test("of many files does not stop the release", async () => {
    addFiles(350);
    expect(await repository().run(["release"])).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/\nwarning: The release has 3\d\d files, which is near the budget.*\nTagged/),
    });
  });

  test.each([
    [359, []],
    [360, ["near the budget of 400"]],
    [400, ["near the budget of 400"]],
    [401, ["over the budget of 400"]],
    [900, ["no more than 1,000 assets"]],
  ])("for %i files says %j", (total, phrases) => {
    expect(limitWarnings([], total)).toEqual(phrases.map((phrase) => expect.stringContaining(phrase)));
  });

  test("names each file that is near 2 GiB", () => {
    const files = [
      { name: "cards.sqlite", size: 2e9 },
      { name: "pokemon.csv", size: 1.9e9 },
    ];
    expect(limitWarnings(files, 0)).toEqual([expect.stringContaining("cards.sqlite has 2,000,000,000 bytes")]);
  });
});

test("the tag is pushed only on request, and is not kept if that fails", async () => {
  const [space, origin] = [repository(), workspace()];
  const { root } = space;
  await expect(release({ root, push: true })).rejects.toThrow(UsageError);
  space.git("remote", "add", "origin", origin.root);
  await expect(release({ root, push: true })).rejects.toThrow(DataError);
  expect(space.git("tag")).toBe("");

  origin.git("init", "--bare");
  await release({ root });
  await release({ root: space.commit(CORRECTION).root, push: true, dryRun: true });
  expect(origin.git("for-each-ref")).toBe("");
  expect(await release({ root, push: true })).toMatchObject({ pushed: true, remote: "origin" });
  expect(origin.git("for-each-ref", "--format=%(refname)")).toBe("refs/tags/v1.0.1");
});

test("a commit that is on no branch of the remote gets a warning that says what to push", async () => {
  const [space, origin] = [repository(), workspace()];
  origin.git("init", "--bare");
  space.git("remote", "add", "origin", origin.root);
  space.git("push", "origin", "main");
  expect((await release({ root: space.root, push: true })).pushBranch).toBeNull();
  expect(await space.commit(CORRECTION).run(["release", "--push"])).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/warning: This commit is on no branch of origin.*Run: git push origin main\n$/),
  });
});
