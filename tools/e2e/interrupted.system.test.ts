import { existsSync, renameSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { describe, expect, test } from "vitest";
import { changeCards } from "../dataset/change-cards.js";
import { bundle, DataError, editCard, fix, move, UsageError } from "../index.js";
import { imported, pokemon } from "../testing/cards.js";
import { copyOf, IS_WINDOWS, momentsOf, startWith, stateOf } from "../testing/faults.js";
import { mossmites, numbered, repository } from "../testing/history.js";
import { INTERRUPTIBLE } from "../testing/interruptible.js";
import { dataset, workspace } from "../testing/workspace.js";
import { watchWrites } from "../testing/write-steps.js";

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
  // An import has this record only while it writes.
  const files = where(filesIn(state), (path) => !path.endsWith("/upstream-next.json"));
  for (const [path, hash] of Object.entries(files)) expect([before[path], after[path]], path).toContain(hash);
  if (command === "bundle") {
    const held = inFolder(state, state.dist ? "dist/" : ".cardstock-dist-old/");
    expect([inFolder(before, "dist/"), inFolder(after, "dist/")]).toContainEqual(held);
  } else if (command === "pull") {
    const isMovingIn = Object.keys(state).some((path) => path.endsWith("/ready/manifest.json"));
    if (!isMovingIn) expect([filesIn(before), filesIn(after)]).toContainEqual(files);
  } else if (command === "move") {
    // Each file is in its old place or in its new one.
    const namesIn = (some) =>
      Object.keys(filesIn(some)).map((path) => path.toLowerCase().split("/").slice(2).join("/"));
    expect(namesIn(state).length).toBeGreaterThanOrEqual(namesIn(before).length);
    expect(namesIn(state)).toEqual(expect.arrayContaining(namesIn(before).filter((it) => namesIn(after).includes(it))));
  } else if (command === "dedupe") {
    expect(Object.keys(files)).toEqual(expect.arrayContaining(Object.keys(filesIn(after))));
  } else {
    // No file goes before all the new ones are there, apart from an import's snapshots and records.
    const paths = Object.keys(files).map((path) => path.toLowerCase());
    const hasAll = (other) =>
      Object.keys(filesIn(other)).every(
        (path) => paths.includes(path.toLowerCase()) || /\/(snapshot|upstream)\./.test(path),
      );
    expect(hasAll(before) || hasAll(after)).toBe(true);
  }
}

// Where letter case is ignored, the old file of such a move cannot be told from the new.
const JOBS = Object.keys(INTERRUPTIBLE).filter((name) => process.platform === "linux" || !name.includes("letter case"));

/** One job for each way of writing is really killed. The others' copies show the same, without a process for each. */
const KILLED = ["a move of a set with its records", "a bundle over another", "a pull over an earlier release"];

async function killedAt(at, root, args) {
  const { status } = await startWith({ at, signal: "SIGKILL" }, root, args).ended;
  expect(status).toBe(IS_WINDOWS ? 1 : null);
  return root;
}

const stoppedAt = async (at, root, args) => (await momentsOf(root, args)).moments[at - 1];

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

    // A stop in the thick of it, and another while the next run puts that right.
    let root = job.start.root;
    for (const at of [Math.ceil(moments.length * 0.6), 2]) {
      if (isDeepStrictEqual(filesIn(stateOf(root)), filesIn(after))) break;
      root = await (KILLED.includes(name) ? killedAt : stoppedAt)(at, root, job.args);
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
  const OTHER = { id: "fan/003", edits: ["hp=90"] };
  const kill = (space, at, args) => startWith({ at, signal: "SIGKILL" }, space.root, args).ended;

  test("stays as it is once that is committed", async () => {
    const space = repository();
    space.write({ "source.json": [4, 5, 6, 7, 8, 9].map((at) => imported(`tst_${at}`, numbered(at))) });
    await kill(space, 13, ["import", "source.json"]);
    space.commit();
    expect([space.has("cards/tst/en-US/005.json"), space.has("cards/tst/en-US/009.json")]).toEqual([true, false]);
    await editCard({ root: space.root, ...OTHER });
    expect(space.git("diff", "--name-only", "--", "cards/*.json")).toBe("cards/fan/en-US/003.json");
  });

  test("never takes back the same correction by someone else", async () => {
    const space = repository();
    await kill(space, 9, ["edit", "tst/001", "hp=70"]);
    const done = space.git("diff", "--name-only").split("\n");
    expect(done).toEqual(expect.arrayContaining(["cards/tst/en-US/001_ph.json"]));
    space.git("checkout", ".");
    space.commit(Object.fromEntries(done.map((path) => [path, mossmites({ hp: 70 })[path]])));
    await editCard({ root: space.root, ...OTHER });
    expect(done.map((path) => space.json(path).hp)).toEqual(done.map(() => 70));
  });

  test.each(["a move of a set with its records", "a move of a card with acceptances"])(
    "keeps an edit to whatever has moved, in %s",
    async (name) => {
      const job = await record(name);
      const outcomes = new Set();
      for (const root of job.moments) {
        const moved = Object.keys(filesIn(stateOf(root))).filter((path) => /^cards.other.(set|..-..\/)/.test(path));
        for (const path of moved) {
          const space = copyOf(root);
          const edit = path.endsWith("set.json") ? { code: "NEW" } : { retreat: 4 };
          space.write({ [path]: { ...space.json(path), ...edit } });
          const refusal = await job.call(space.root).then(
            () => "",
            ({ message }) => message,
          );
          expect(space.json(path)).toMatchObject(edit);
          if (refusal.includes("cut short")) expect(refusal).toMatch(new RegExp(`cards/tst/.* to ${path}.* git `));
          else expect(Object.keys(stateOf(space.root)).sort()).toEqual(Object.keys(job.after).sort());
          outcomes.add(refusal.includes("cut short"));
        }
      }
      expect(outcomes).toEqual(new Set([true, false]));
    },
  );

  test.each(["tst", "tst/001"])("keeps what is accepted if fix runs in the middle of a move of %s", async (from) => {
    const accepted = ["001", "001_ph"].map((card) => ({
      card,
      rule: "spacing",
      field: "name",
      value: "Moss  mite",
      reason: "So.",
    }));
    const space = workspace({
      ...mossmites({ name: "Moss  mite" }),
      "cards/tst/set.json": { format: "pokemon", accepted },
    });
    const { moments } = await momentsOf(space.root, ["move", from, "other"]);
    for (const root of moments) {
      await fix({ root });
      await move({ root, from, to: "other" }).catch((error) => expect(error.message).toContain("has moved"));
      expect(stateOf(root), root).toEqual(stateOf(space.root));
    }
  });

  test("is named by edit, and stops an import of its set, if it is a move", async () => {
    const job = await record("a move of a set with its records");
    const space = copyOf(job.moments.findLast((root) => !existsSync(join(root, "cards/other/fr-FR"))));
    const named = /A move was cut short with 1 card left: tst.fr-FR.001 to other.fr-FR.001\. .* git restore/;
    expect(await space.run(["edit", "other/001", "retreat=3"])).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(named),
    });
    await expect(space.import([imported("tst_1")], { restore: true })).rejects.toThrow(named);
  });

  test("is finished by the command too", async () => {
    const job = await record("a move of a set with its records");
    const space = copyOf(job.moments.findLast((root) => existsSync(join(root, "cards/tst/set.json"))));
    expect(await space.run(job.args)).toMatchObject({ status: 0, stdout: expect.stringContaining("Moved 2 cards") });
    expect(stateOf(space.root)).toEqual(job.after);
    await expect(move({ root: space.root, from: "tst", to: "other" })).rejects.toThrow("tst has moved to other");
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
