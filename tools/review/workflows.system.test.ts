import { chmodSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { settle } from "../index.js";
import { gitHub, readWorkflow, withLinkedTools } from "../testing/actions.js";
import { imported, pokemon, REVERSE } from "../testing/cards.js";
import { mossmites, repository } from "../testing/history.js";
import { upstream } from "../testing/upstream.js";
import { workspace } from "../testing/workspace.js";

const [reviewing, commenting, syncing] = ["review.yml", "comment.yml", "sync.yml"].map(readWorkflow);
const FILE = "cards/tst/en-US/001.json";

test("the workflow that runs a fork's code cannot write, and the one that writes checks none of it out", () => {
  expect([reviewing.on, reviewing.permissions, reviewing.jobs.review.permissions]).toEqual([
    "pull_request",
    { contents: "read" },
    undefined,
  ]);
  expect(commenting.on.workflow_run.workflows).toEqual([reviewing.name]);
  const inputsOf = (action) => commenting.jobs.comment.steps.find(({ uses }) => uses?.includes(action)).with;
  expect(Object.keys(inputsOf("checkout"))).toEqual(["persist-credentials", "sparse-checkout"]);
  expect(inputsOf("download-artifact").path).toMatch(/^\$\{\{ runner.temp/);
});

// The workflows run on Linux, and the stand-ins are shell scripts.
describe.skipIf(process.platform === "win32")("on GitHub", () => {
  test("a sync, its review and the comment work with real processes", async () => {
    const [site, origin] = [await upstream({ "tst.en-US": [imported("tst_1")] }), withLinkedTools(workspace())];
    const { store, runWorkflow, cloning } = gitHub(origin);
    const synced = await runWorkflow(syncing, { github: { ref_name: "main" }, inputs: { url: site.index } });
    expect(synced.failed).toBeUndefined();
    const { failed, summary } = await runWorkflow(reviewing, {}, cloning("sync/upstream"));
    expect([failed, summary]).toEqual([undefined, expect.stringContaining("tst")]);

    const head = { ref: "sync/upstream", sha: origin.git("rev-parse", "sync/upstream"), repo: { full_name: "a/b" } };
    store.write({ "pulls.json": [{ ...store.json("pulls.json")[0], head }] });
    const run = { event: "pull_request", head_sha: head.sha, head_branch: head.ref, head_repository: head.repo };
    const event = { workflow_run: { ...run, conclusion: "success" } };
    expect((await runWorkflow(commenting, { github: { event } })).failed).toBeUndefined();
    expect(store.json("pulls.json")).toMatchObject([{ comments: [{ body: expect.stringContaining(summary) }] }]);
  });

  test("a fork's pull request gets annotations, a summary, and one comment that follows it", async () => {
    const origin = repository();
    const { store, artifacts, runWorkflow, cloning } = gitHub(origin);
    const head = { ref: "fix/$(touch pwned)", repo: { full_name: "fork/cards" } };
    const lookalike = { id: 1, user: { login: "contributor" }, body: "<!-- cardstock review -->\nMine" };
    store.write({
      "pulls.json": [
        { number: 7, head, comments: [lookalike] },
        { number: 8, head: {}, comments: [] },
      ],
    });
    const comments = () => store.json("pulls.json").map((pull) => pull.comments.map(({ body }) => body));
    const commentOn = (sha) => {
      const run = {
        event: "pull_request",
        conclusion: "failure",
        head_sha: sha,
        head_branch: head.ref,
        head_repository: head.repo,
      };
      return runWorkflow(commenting, { github: { event: { workflow_run: run } } });
    };
    async function push(changes) {
      origin.git("switch", "--force-create", "fork", "main");
      const sha = origin.commit(changes).git("rev-parse", "HEAD");
      origin.git("switch", "--force-create", "merge", "main");
      origin.git("merge", "--no-ff", "--no-edit", "fork");
      store.write({
        "pulls.json": store
          .json("pulls.json")
          .map((pull) => (pull.number === 7 ? { ...pull, head: { ...head, sha } } : pull)),
      });
      const outcome = await runWorkflow(reviewing, {}, cloning("merge"));
      expect((await commentOn(sha)).failed).toBeUndefined();
      return { ...outcome, sha };
    }

    const first = await push({ [FILE]: pokemon({ hp: 70 }) });
    expect(first.failed).toMatch(/^Annotate the findings: ::error file=cards.tst.en-US.001.json,line=\d+/);
    expect(first.summary).toContain("Foils and languages that the edit missed");
    expect(comments()).toEqual([[lookalike.body, expect.stringContaining(first.summary)], []]);

    const second = await push(mossmites({ hp: 70 }));
    expect(second.failed).toBeUndefined();
    const latest = [[lookalike.body, expect.stringContaining(second.summary)], []];
    expect(comments()).toEqual(latest);

    // A run that ends late, and one whose tools were tampered with.
    artifacts.write({ "review/review.md": first.summary });
    expect((await commentOn(first.sha)).log).toContain("No open pull request");
    artifacts.write({ "review/review.md": `${first.summary}\n@everyone\n` });
    expect((await commentOn(second.sha)).failed).toContain("was not posted");
    expect(comments()).toEqual(latest);
  });

  test("a sync opens one pull request, with its conflicts and new values, and keeps what is settled there", async () => {
    const version = (changes, ...more) => ({ "tst.en-US": [imported("tst_1", pokemon(changes)), ...more] });
    const [site, space, origin] = [await upstream(version()), workspace(), workspace()];
    await space.import([imported("tst_1")]);
    space.commit({ [FILE]: imported("tst_1", pokemon({ hp: 70 })) });
    origin.git("clone", "--bare", space.root, ".");
    const { store, runWorkflow } = gitHub(origin);
    const sync = (event, vars, url = site.index) =>
      runWorkflow(syncing, { github: { event_name: event, ref_name: "main" }, vars, inputs: { url } });
    const vars = { SYNC_SCHEDULE: "true", SYNC_LANGUAGES: "en" };
    const onBranch = () => JSON.parse(origin.git("show", `sync/upstream:${FILE}`));

    expect((await sync("schedule", { ...vars, SYNC_SCHEDULE: undefined })).skipped).toBe(true);
    expect((await sync("workflow_dispatch", {}, "")).failed).toContain("sources.json");
    expect((await sync("workflow_dispatch", {}, `${site.origin}/gone.json`)).failed).toContain("404");

    site.publish(
      version({ hp: 80 }, imported("tst_1_ph", pokemon({ hp: 80, foil: { ...REVERSE, type: "STAR_DUST" } }))),
    );
    const { failed, summary } = await sync("schedule", vars);
    expect([failed, summary]).toEqual([
      undefined,
      expect.stringMatching(/Conflicts with upstream[^]*cardstock settle[^]*declares the new.*STAR_DUST/),
    ]);
    expect(store.json("pulls.json")).toMatchObject([{ body: summary }]);

    space.git("pull", "--ff-only", origin.root, "sync/upstream");
    await settle({ root: space.root, side: "theirs" });
    space.commit().git("push", origin.root, "HEAD:sync/upstream");
    site.publish(version({ hp: 80, retreat: 2 }));
    expect((await sync("schedule", vars)).failed).toBeUndefined();
    expect(onBranch()).toMatchObject({ hp: 80, retreat: 2 });
    const { body } = store.json("pulls.json")[0];
    expect(body).toMatch(/^(?![^]*Conflicts)[^]*the redirect of `tst.en-US.001_ph`/);
    expect((await sync("schedule", vars)).failed).toBeUndefined();
    expect(store.json("pulls.json")).toMatchObject([{ body }]);
  });

  test("a sync in which one source is gone opens its pull request for the others, and then fails", async () => {
    const site = await upstream({ "tst.en-US": [imported("tst_1")] });
    const [space, origin] = [workspace({ "cards/sources.json": [`${site.origin}/gone.zip`, site.index] }), workspace()];
    origin.git("clone", "--bare", space.commit().root, ".");
    const { store, runWorkflow } = gitHub(origin);
    const { failed } = await runWorkflow(syncing, {
      github: { event_name: "workflow_dispatch", ref_name: "main" },
      inputs: {},
    });
    expect(failed).toBeDefined();
    expect(store.json("pulls.json")).toMatchObject([{ body: expect.stringMatching(/A source failed.*gone.zip/) }]);
    expect(JSON.parse(origin.git("show", `sync/upstream:${FILE}`))).toEqual(imported("tst_1"));
  });

  test("a sync reads cards/sources.json, unless its run names a source", async () => {
    const serving = (set) =>
      upstream({ [`${set}.en-US`]: [imported(`${set}_1`, pokemon({ set_icon: `${set.toUpperCase()}_EN` }))] });
    const [one, two, given] = await Promise.all(["one", "two", "var"].map(serving));
    const [space, origin] = [workspace({ "cards/sources.json": [one.index, two.index] }).commit(), workspace()];
    origin.git("clone", "--bare", space.root, ".");
    const { store, runWorkflow } = gitHub(origin);
    async function setsAfter(contexts) {
      store.write({ "pulls.json": [] });
      expect((await runWorkflow(syncing, { github: { ref_name: "main" }, ...contexts })).failed).toBeUndefined();
      return origin.git("ls-tree", "-d", "--name-only", "sync/upstream:cards").split("\n");
    }
    expect(await setsAfter({})).toEqual(["one", "two"]);
    expect(await setsAfter({ inputs: { url: given.index } })).toEqual(["var"]);
  });

  test("a sync survives a changed workflow file on main, which its token may not push", async () => {
    const version = (hp) => ({ "tst.en-US": [imported("tst_1", pokemon({ hp }))] });
    const [site, space, origin] = [await upstream(version(70)), workspace().commit(), workspace()];
    origin.git("clone", "--bare", space.root, ".");
    origin.write({
      "hooks/update": `#!/bin/sh
case "$1 $2 $3" in *main* | *00000000*) exit 0 ;; esac
git diff --quiet "$2" "$3" -- .github/workflows`,
    });
    chmodSync(origin.path("hooks/update"), 0o755);
    const { store, runWorkflow } = gitHub(origin);
    for (const hp of [70, 80, 90]) {
      // The last run finds the branch of a pull request that was closed.
      if (hp === 90) store.write({ "pulls.json": [] });
      space.commit({ ".github/workflows/other.yml": `name: ${hp}` }).git("push", origin.root, "main");
      site.publish(version(hp));
      const { failed } = await runWorkflow(syncing, {
        github: { ref_name: "main" },
        inputs: { url: site.index },
      });
      expect([failed, JSON.parse(origin.git("show", `sync/upstream:${FILE}`)).hp]).toEqual([undefined, hp]);
    }
  });
});
