import { spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync, readdirSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { describe, expect, test } from "vitest";
import { bundle } from "../index.js";
import { runProgram } from "../io/program.js";
import { imported, pokemon } from "../testing/cards.js";
import { IS_WINDOWS, stateOf } from "../testing/faults.js";
import { numbered, repository } from "../testing/history.js";
import { AS_USER, canRunAsUser, shell } from "../testing/shell.js";
import { upstream } from "../testing/upstream.js";
import { dataset, LAUNCHER, workspace } from "../testing/workspace.js";
import { orElse } from "../util/errors.js";

const fails = (status, cause) => ({ status, stdout: "", stderr: expect.stringMatching(`^error: .*${cause}.*\n$`) });
const exportOf = (length) => Array.from({ length }, (_, at) => imported(`tst_${at + 1}`, numbered(at + 1)));

// Linux may let anyone mount a disk that only their own process sees.
const OWN_MOUNTS = ["unshare", "--map-root-user", "--mount", "sh"];
const canMount = shell({ root: "." }, "mount -t tmpfs none tools", OWN_MOUNTS).status === 0;

describe.runIf(canMount)("a disk that is", () => {
  test("full stops an import, which names what it wrote, and a bundle, which leaves nothing", () => {
    const space = repository();
    space.write({ "source.json": exportOf(40), "disk/.keep": "" });
    const onDisk = (command) =>
      shell(space, `mount -t tmpfs -o size=64k none disk; ${command}; code=$?; ls -A disk; exit $code`, OWN_MOUNTS);
    // A new set appears whole, or not at all.
    expect(onDisk("cardstock --root disk import source.json")).toEqual(fails(1, "the disk is full"));
    space.write({ "small.json": [imported("abc_1")] });
    expect(onDisk("cardstock --root disk import small.json source.json")).toEqual({
      ...fails(1, "the disk is full. The job had already changed cards/abc.* git restore"),
      stdout: "cards\n",
    });
    expect(onDisk("cardstock bundle --only json,schema --out disk/a/dist")).toEqual(fails(1, "the disk is full"));
  });

  test("read-only stops a job only if it has something to write", () => {
    const space = dataset({ "tst/en-US/001": pokemon() });
    const readOnly = (command) => shell(space, `mount --bind -o ro cards cards && ${command}`, OWN_MOUNTS);
    expect(readOnly("cardstock edit tst/001 hp=70")).toEqual(fails(1, "the disk is read-only"));
    expect(readOnly("cardstock fix")).toEqual({ status: 0, stdout: "Nothing to fix.\n", stderr: "" });
  });
});

test.runIf(canRunAsUser()).each([
  ["cards/tst/fr-FR", "edit tst/001 hp=70"],
  ["cards/tst/fr-FR", "move tst/001 other"],
  [".", "bundle --only json"],
])("a read-only %s stops %s, and nothing changes", (folder, command) => {
  const space = repository();
  const before = stateOf(space.root);
  chmodSync(space.path(folder), 0o555);
  const result = shell(space, `cardstock ${command}`, AS_USER);
  chmodSync(space.path(folder), 0o755);
  expect(result).toEqual(fails(1, "permission denied"));
  expect(stateOf(space.root)).toEqual(before);
});

test.skipIf(IS_WINDOWS)("a report that fits its file only in part is a failure", async () => {
  const space = workspace();
  await space.import(exportOf(40));
  const result = shell(space, "ulimit -f 1; cardstock find fern --format json > found");
  expect(result).toEqual(fails(1, "Cannot write the report"));
});

test.runIf(process.platform === "linux")("so is one with no room at all, even the help", () => {
  expect(shell(workspace(), "cardstock --help > /dev/full")).toEqual(fails(1, "the disk is full"));
});

test("closed pipes neither stop a job nor change its exit code", async () => {
  const { index } = await upstream({ "tst.en-US": exportOf(2) });
  const space = workspace();
  async function unheard(...args) {
    const child = spawn(process.execPath, [LAUNCHER, ...args], { cwd: space.root });
    child.stdout.destroy();
    child.stderr.destroy();
    return (await once(child, "close"))[0];
  }
  expect([await unheard("import", index), await unheard("import", "missing.json")]).toEqual([0, 2]);
  expect(readdirSync(space.path("cards"))).toEqual(["tst"]);
  expect(space.list("cards/tst/en-US")).toEqual(["001.json", "002.json"]);
});

test.skipIf(IS_WINDOWS)("a program that is killed has not answered no", () => {
  const answer = (script) => orElse(() => runProgram("sh", ["-c", script]), "no");
  expect(answer("exit 1")).toBe("no");
  expect(() => answer("kill -9 $$")).toThrow("Cannot run sh: it was ended by SIGKILL.");
});

describe("git", () => {
  test("may be a shallow clone without tags, until history is needed", async () => {
    const [origin, space] = [repository("v1.0.0").commit(), workspace()];
    space.git("clone", "--depth=1", pathToFileURL(origin.root).href, ".");
    const { manifest } = await bundle({ root: space.root, only: ["json"] });
    expect(manifest).toMatchObject({ version: null, commit: origin.git("rev-parse", "HEAD") });
    expect(await space.run(["bundle", "--since", "previous"])).toEqual(fails(2, "git fetch --unshallow"));
    expect(await space.run(["diff", "v1.0.0"])).toEqual(fails(2, "git fetch --unshallow"));
  });

  test.skipIf(IS_WINDOWS)("that cannot be run is as good as none", async () => {
    const [space, bin] = [repository("v1.0.0"), workspace({ git: "" })];
    const result = await space.run(["bundle", "--only", "json"], { env: { ...process.env, PATH: bin.root } });
    expect(result).toMatchObject({ status: 0, stderr: "" });
  });

  test("takes no ref for an option", async () => {
    expect(await repository("v1.0.0").run(["diff", "--", "--exec=x"])).toEqual(fails(2, "knows no commit"));
  });

  test("may be missing, until it is needed", async () => {
    const space = repository("v1.0.0");
    const run = (...args) => space.run(args, { env: { ...process.env, PATH: "" } });
    expect(await run("edit", "tst/001", "hp=70")).toMatchObject({ status: 0, stderr: "" });
    expect(await run("diff", "HEAD")).toEqual(fails(2, "needs git"));
    expect(await run("bundle", "--tag", "v1.0.0")).toEqual(fails(2, "needs git"));
  });
});
