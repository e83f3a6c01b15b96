import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, readFileSync } from "node:fs";
import { describe, expect, onTestFinished, test } from "vitest";
import { changeCards } from "../dataset/change-cards.js";
import * as library from "../index.js";
import { imported, pokemon } from "../testing/cards.js";
import { IS_WINDOWS, startWith, stateOf } from "../testing/faults.js";
import { repository } from "../testing/history.js";
import { serve } from "../testing/server.js";
import { dataset, workspace } from "../testing/workspace.js";

const { accept, bundle, DataError, dedupe, editCard, fix, importCards, move, newCard, pull, settle, site } = library;
const only = ["json"];

/** Starts a command that stands still as it is about to write a file. */
async function heldAt(holdAt, { root }, args) {
  const { child, ended } = startWith({ holdAt }, root, args);
  await once(child.stderr, "data");
  const end = (signal) => {
    const timer = setInterval(() => child.kill(signal), 20);
    return ended.finally(() => clearInterval(timer));
  };
  return { end, busy: `cardstock ${args[0]} (process ${child.pid}) is writing to ` };
}

describe.skipIf(IS_WINDOWS)("while one process writes", () => {
  test("the cards, other writers are refused, and readers and git see no lock", async () => {
    const space = repository("v1.0.0");
    const { root } = space;
    // As the project's own .gitignore does, for the temporary file.
    space.write({ ".git/info/exclude": "/dist*\n.cardstock-[0-9]*\n" });
    const source = workspace({ "source.json": [imported("tst_9")] }).path("source.json");
    const { end, busy } = await heldAt("/cards/.*/.cardstock-\\d+", space, ["edit", "tst/001", "hp=70"]);
    const before = stateOf(root);

    const writers = [
      (more) => importCards({ root, sources: [source], ...more }),
      (more) => fix({ root, ...more }),
      (more) => editCard({ root, id: "tst/002", edits: ["hp=80"], ...more }),
      (more) => move({ root, from: "tst", to: "other", ...more }),
      (more) => newCard({ root, id: "tst/en-US/007", ...more }),
      (more) => dedupe({ root, write: !more }),
      (more) => settle({ root, side: more ? undefined : "ours" }),
    ];
    for (const write of writers) {
      await expect(write()).rejects.toThrow(busy);
      await expect(write({ dryRun: true })).resolves.toBeDefined();
    }
    await expect(accept({ root, id: "tst/001", rule: "tens", reason: "So." })).rejects.toThrow(busy);
    const refused = await space.run(["edit", "tst/002", "hp=80"]);
    expect(refused).toEqual({ status: 1, stdout: "", stderr: expect.stringMatching(/^error: .+\n$/) });
    expect(refused.stderr).toContain(busy);
    expect(stateOf(root)).toEqual(before);

    expect(space.git("status", "--porcelain")).toBe("");
    expect((await space.findings()).filter(({ file }) => file.includes(".cardstock-"))).toEqual([]);
    expect((await bundle({ root, only })).manifest).toMatchObject({ version: "1.0.0" });
    expect((await end("SIGCONT")).status).toBe(0);
    expect(space.json("cards/tst/fr-FR/001_ph.json").hp).toBe(70);
  });

  test("a bundle, its folder is closed to others, but not the cards or another folder", async () => {
    const space = repository();
    const { root } = space;
    const { end, busy } = await heldAt("SHA256SUMS", space, ["bundle", "--only", "json"]);
    await expect(bundle({ root, only })).rejects.toThrow(busy);
    await expect(site({ root, out: space.path("dist") })).rejects.toThrow(busy);
    await bundle({ root, only, out: space.path("dist-new") });
    await fix({ root });
    expect((await end("SIGCONT")).status).toBe(0);
    expect(space.hashes("dist")).toEqual(space.hashes("dist-new"));
  });

  test("a download, another is refused until the first is killed", async () => {
    const [source, space] = [repository(), workspace()];
    const { url } = await serve((await bundle({ root: source.root, only })).out);
    const { end, busy } = await heldAt("SHA256SUMS", space, ["pull", url, "."]);
    await expect(pull({ url, dir: space.root })).rejects.toThrow(busy);
    await end("SIGKILL");
    await pull({ url, dir: space.root });
    expect(stateOf(space.root)).toEqual(stateOf(source.path("dist")));
  });
});

test("processes that start together lose no edit", async () => {
  const space = dataset({ "tst/en-US/001": pokemon() });
  const edits = Object.entries({ hp: 90, retreat: 3, name: "Mossmate", regulation_mark: "G" });
  const runs = await Promise.all(edits.map((edit) => space.runProcess(["edit", "tst/001", edit.join("=")])));
  const made = edits.filter((_, at) => runs[at].status === 0);
  expect(made).not.toEqual([]);
  expect(space.json("cards/tst/en-US/001.json")).toEqual(pokemon(Object.fromEntries(made)));
  for (const run of runs.filter(({ status }) => status !== 0)) expect(run.stderr).toContain("is writing to");
});

test("the jobs of one program take turns, whether or not they fail", async () => {
  const space = dataset({ "tst/en-US/001": pokemon({ hp: "60" }) });
  const { root } = space;
  const edit = (text) => editCard({ root, id: "tst/001", edits: [text] });
  const results = await Promise.allSettled([fix({ root }), edit("nonsense"), edit("retreat=3")]);
  expect(results.map(({ status }) => status)).toEqual(["fulfilled", "rejected", "fulfilled"]);
  expect(space.json("cards/tst/en-US/001.json")).toEqual(pokemon({ retreat: 3 }));
});

test("a failed first import makes no cards/, and one that was overtaken writes nothing", async () => {
  const space = workspace();
  await expect(space.import("[{")).rejects.toThrow(DataError);
  expect(space.has("cards")).toBe(false);

  const overtaken = changeCards("import", space, (save) => {
    space.write({ "cards/tst/set.json": "theirs" });
    save([["cards/tst/set.json", "ours"]]);
  });
  await expect(overtaken).rejects.toThrow("Another job has written");
  expect(space.snapshot("cards")).toEqual({ "tst/set.json": "theirs" });
});

describe.runIf(process.platform === "linux")("a lock does not hold", () => {
  const statusOf = (pid) => readFileSync(`/proc/${pid}/stat`, "utf8").split(") ").at(-1).split(" ");

  async function expectFree(pid, start) {
    const space = dataset({ "tst/en-US/001": pokemon() });
    const before = stateOf(space.root);
    mkdirSync(space.path(`cards/.cardstock-lock-fix-${pid}-${start}-0`));
    await fix({ root: space.root });
    expect(stateOf(space.root)).toEqual(before);
  }

  test("for a later process with the same id", () => expectFree(process.pid, statusOf(process.pid)[19] - 1));

  test("for a process that has ended, and that nobody has waited for", async () => {
    const parent = spawn("sh", ["-c", "sleep 1 & echo $!; exec sleep 300"]);
    onTestFinished(() => parent.kill());
    const pid = Number(String(await once(parent.stdout, "data")));
    await expect.poll(() => statusOf(pid)[0]).toBe("Z");
    await expectFree(pid, statusOf(pid)[19]);
  });
});
