import { existsSync, renameSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { describe, expect, test } from "vitest";
import { changeCards } from "./dataset/change-cards.js";
import { bundle, DataError, editCard, fix, UsageError } from "./index.js";
import { pokemon } from "./testing/cards.js";
import { copyOf, IS_WINDOWS, momentsOf, startWith, stateOf } from "./testing/faults.js";
import { INTERRUPTIBLE } from "./testing/interruptible.js";
import { dataset, workspace } from "./testing/workspace.js";
import { watchWrites } from "./testing/write-steps.js";

const where = (state, isWanted) => Object.fromEntries(Object.entries(state).filter(([path]) => isWanted(path)));
const inFolder = (state, folder) =>
  Object.entries(state).flatMap(([path, hash]) => (path.startsWith(folder) ? [[path.slice(folder.length), hash]] : []));
/** The files that readers see. */
const filesIn = (state) => where(state, (path) => state[path] !== "folder" && !path.includes(".cardstock-"));

/** Runs a job to its end, and keeps what it began with and every moment between. */
async function record(name) {
  const space = workspace();
  const { args, call, repeats, status = 0 } = await INTERRUPTIBLE[name](space);
  const start = copyOf(space.root);
  const run = await momentsOf(space.root, args);
  expect(run).toMatchObject({ status, stderr: "" });
  return { args, call, repeats, start, moments: run.moments, before: stateOf(start.root), after: stateOf(space.root) };
}

/** A job that was killed once all was written is done: run again, it may refuse, and one that repeats must not be. */
async function finish({ call, after, repeats }, root) {
  if (!isDeepStrictEqual(filesIn(stateOf(root)), filesIn(after))) return call(root);
  if (repeats) return changeCards("fix", { root }, () => undefined);
  await call(root).catch((error) => expect(error).toBeInstanceOf(UsageError));
}

function expectWhole({ args: [command], before, after }, state) {
  const files = filesIn(state);
  for (const [path, hash] of Object.entries(files)) expect([before[path], after[path]], path).toContain(hash);
  if (command === "bundle") {
    const held = inFolder(state, state.dist ? "dist/" : ".cardstock-dist-old/");
    expect([inFolder(before, "dist/"), inFolder(after, "dist/")]).toContainEqual(held);
  } else if (command === "pull") {
    const isMovingIn = Object.keys(state).some((path) => path.endsWith("/ready/manifest.json"));
    if (!isMovingIn) expect([filesIn(before), filesIn(after)]).toContainEqual(files);
  } else {
    // No file goes before all the new ones are there.
    const paths = Object.keys(files).map((path) => path.toLowerCase());
    const hasAll = (other) => Object.keys(filesIn(other)).every((path) => paths.includes(path.toLowerCase()));
    expect(hasAll(before) || hasAll(after)).toBe(true);
  }
}

// Where letter case is ignored, the old file of such a move cannot be told from the new.
const JOBS = Object.keys(INTERRUPTIBLE).filter((name) => process.platform === "linux" || !name.includes("letter case"));

describe.each(JOBS)("%s", (name) => {
  test("loses nothing wherever it stops, and ends the same when it is run again", async () => {
    const job = await record(name);
    const { before, after, moments } = job;
    expect(filesIn(after)).not.toEqual(filesIn(before));
    expect(Object.keys(after).filter((path) => path.includes(".cardstock-"))).toEqual([]);

    for (const root of moments) {
      expectWhole(job, stateOf(root));
      await finish(job, root);
      expect(stateOf(root), `stopped at ${root}`).toEqual(after);
    }

    // A real kill in the thick of it, and another while the next run puts that right.
    const { root } = copyOf(job.start.root);
    for (const at of [Math.ceil(moments.length * 0.6), 3]) {
      const { status } = await startWith({ at, signal: "SIGKILL" }, root, job.args).ended;
      expect(status).toBe(IS_WINDOWS ? 1 : null);
      expectWhole(job, stateOf(root));
    }
    await finish(job, root);
    expect(stateOf(root)).toEqual(after);
  });

  test("says so when the disk fills at any step, and finishes once there is room", async () => {
    const start = workspace();
    const { args, call } = await INTERRUPTIBLE[name](start);
    const whole = copyOf(start.root);
    let steps = 0;
    await call(whole.root).finally(watchWrites(whole.root, ({ takesRoom }) => (steps += Number(takesRoom))));
    const job = { args, call, before: stateOf(start.root), after: stateOf(whole.root) };
    expect(steps).toBeGreaterThan(2);

    for (let room = 0; room < steps; room++) {
      const { root } = copyOf(start.root);
      let left = room;
      const restore = watchWrites(root, ({ takesRoom }) => {
        if (takesRoom && left-- <= 0) throw Object.assign(new Error("ENOSPC"), { code: "ENOSPC" });
      });
      const failure = await call(root)
        .then(() => undefined)
        .catch((error) => error)
        .finally(restore);
      if (failure) {
        expect(failure).toBeInstanceOf(DataError);
        expect(failure.message).toMatch(/^Cannot .*: the disk is full\.[^\n]*$/);
      }
      expectWhole(job, stateOf(root));
      // Clearing up after a bundle takes a rename, but the bundle is there without it.
      expect(Boolean(failure) || args[0] === "bundle").toBe(true);
      await call(root);
      expect(stateOf(root), `room for ${room} steps`).toEqual(job.after);
    }
  });
});

describe("a job that was left half done", () => {
  const EDIT = "an edit of an accepted value in every foil and language";
  const [FIRST, LAST] = ["cards/tst/en-US/001.json", "cards/tst/fr-FR/001_ph.json"];
  const halfway = ({ moments, after }) => copyOf(moments.find((root) => stateOf(root)[FIRST] === after[FIRST]));

  test("is taken back by any writer, unless someone has built on it", async () => {
    const job = await record(EDIT);
    const [left, changed] = [halfway(job), halfway(job)];
    const idle = ({ root }) => editCard({ root, id: "tst/001", edits: ["retreat=1"] });
    await idle(left);
    expect(stateOf(left.root)).toEqual(job.before);

    changed.write({ [LAST]: { ...changed.json(LAST), hp: 70 } });
    const corrected = filesIn(stateOf(changed.root));
    await idle(changed);
    expect(where(stateOf(changed.root), (path) => /\./.test(path))).toEqual(corrected);
  });

  test("does not trip the trial run that a command starts with", async () => {
    const job = await record("a move of a set with its records");
    const space = copyOf(job.moments.findLast((root) => existsSync(join(root, "cards/tst/set.json"))));
    expect(space.run(job.args)).toMatchObject({ status: 0, stdout: expect.stringContaining("Moved 2 cards") });
    expect(stateOf(space.root)).toEqual(job.after);
  });

  test.each(["cards/../mine.txt", "mine.txt", "cards/link/mine.txt"])("cannot name %s in its notes", async (path) => {
    const [space, outside] = [dataset({ "tst/en-US/001": pokemon() }), workspace()];
    symlinkSync(outside.root, space.path("cards/link"), "junction");
    const steps = [
      { path, before: "" },
      { path: "cards/tst/en-US/002.json", after: "unmade" },
    ];
    space.write({ "cards/.cardstock-undo/steps": { steps } });
    await fix({ root: space.root });
    expect([space.has("mine.txt"), outside.has("mine.txt"), space.has("cards/.cardstock-undo")]).not.toContain(true);
  });
});

test("fix removes a temporary file that no lock tells of", async () => {
  const space = dataset({ "tst/en-US/001": pokemon() });
  const before = stateOf(space.root);
  space.write({ "cards/tst/en-US/.cardstock-1": "{" });
  await fix({ root: space.root });
  expect(stateOf(space.root)).toEqual(before);
});

describe("the bundle that a killed run was replacing", () => {
  test("never comes back in part", async () => {
    const job = await record("a bundle over another");
    for (const root of job.moments.slice(-12)) {
      rmSync(join(root, "dist"), { recursive: true, force: true });
      await job.call(root);
      expect(stateOf(root)).toEqual(job.after);
    }
  });

  test.skipIf(IS_WINDOWS)("is found through a link that now leads nowhere", async () => {
    const space = dataset({ "tst/en-US/001": pokemon() });
    await bundle({ root: space.root, out: space.path("public"), only: ["json"] });
    symlinkSync("public", space.path("dist"));
    const whole = stateOf(space.root);
    renameSync(space.path("public"), space.path(".cardstock-public-old"));
    await bundle({ root: space.root, only: ["json"] });
    expect(stateOf(space.root)).toEqual(whole);
  });
});

test.skipIf(IS_WINDOWS).each([
  ["SIGINT", "a first pull", 6],
  ["SIGINT", "a pull over an earlier release", 6],
  ["SIGTERM", "a bundle over another", 2],
  ["SIGHUP", "an import of a foil that joins a moved card", 6],
])("%s ends %s, and leaves nothing to clear up", async (signal, name, at) => {
  const space = workspace();
  const { args, call } = await INTERRUPTIBLE[name](space);
  const start = copyOf(space.root);
  expect(await startWith({ at, signal }, space.root, args).ended).toMatchObject({ signal, stderr: "" });
  const state = stateOf(space.root);
  // An import completes the set that it is writing.
  if (args[0] === "import") await call(start.root);
  expect(state).toEqual(stateOf(start.root));
});
