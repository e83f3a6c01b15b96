import { readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { bundle, release, verify } from "../index.js";
import { gitHub, readWorkflow } from "../testing/actions.js";
import { mossmites, numbered, repository, run } from "../testing/history.js";
import { REPOSITORY, workspace } from "../testing/workspace.js";

const workflow = readWorkflow("release.yml");
const creation = (tag, ...flags) =>
  [`create ${tag} --draft --verify-tag --title ${tag} --notes-file`, ...flags].join(" ");

test("every workflow pins its actions, and only the jobs that must can write", () => {
  const jobs = readdirSync(join(REPOSITORY, ".github/workflows")).flatMap((name) =>
    Object.values(readWorkflow(name).jobs),
  );
  const steps = jobs.flatMap((job) => job.steps);
  expect(steps.filter(({ uses }) => uses && !/@[0-9a-f]{40}$/.test(uses))).toEqual([]);
  expect(steps.filter((step) => step.run?.includes("${{"))).toEqual([]);
  expect(Object.values(workflow.jobs).map(({ needs, permissions }) => [needs, permissions])).toEqual([
    [undefined, { contents: "read" }],
    ["build", { "id-token": "write", attestations: "write" }],
    ["attest", { contents: "write" }],
    ["publish", { contents: "read" }],
    ["site", { contents: "read", pages: "write", "id-token": "write" }],
  ]);
});

// The workflow runs on Linux, and the stand-ins are shell scripts.
describe.skipIf(process.platform === "win32")("the release workflow", () => {
  test("publishes a first release, a prerelease and a second release, and survives reruns", async () => {
    const [space, origin] = [repository(), workspace()];
    origin.git("init", "--bare");
    space.git("remote", "add", "origin", origin.root);
    const { store, pushTag, takeCalls } = gitHub(origin);
    const tagged = async (version) => (await release({ root: space.root, version, push: true })).tag;
    const changesToReleases = () => takeCalls().filter((call) => /^(create|delete)/.test(call));

    expect(await pushTag(workflow, await tagged())).toEqual({ attested: store.read("v1.0.0/SHA256SUMS") });
    expect(changesToReleases()).toEqual([creation("v1.0.0")]);
    expect(await verify({ dir: store.path("v1.0.0") })).toMatchObject({ problems: [], manifest: { version: "1.0.0" } });

    // The candidate's commit becomes the release before either run starts.
    space.commit({ ...mossmites({ hp: 70 }), ...run("tst", 4, 4) });
    const [candidate, second] = [await tagged("1.1.0-rc.1"), await tagged()];
    expect((await pushTag(workflow, candidate)).failed).toBeUndefined();
    expect(changesToReleases()).toEqual([creation("v1.1.0-rc.1", "--prerelease")]);

    store.write({ "refusal.json": { after: 3, status: 401, message: "Bad credentials" } });
    expect((await pushTag(workflow, second)).failed).toContain("HTTP 401");
    rmSync(store.path("refusal.json"));
    expect((await pushTag(workflow, second)).failed).toBeUndefined();
    expect(changesToReleases()).toEqual([creation("v1.1.0")]);
    expect(store.json("v1.1.0/changes.json")).toMatchObject({ since: { version: "1.0.0" }, added: ["tst/en-US/004"] });
    expect(store.read("v1.1.0/RELEASE_NOTES.md").trimEnd()).toBe(
      origin.git("tag", "--format=%(contents)", "-l", second),
    );

    // Anyone can rebuild what was published.
    await bundle({ root: space.root, ref: second, since: "previous" });
    expect(space.hashes("dist")).toEqual(store.hashes(second));
  });

  test("deploys the site where a variable says so, and only for the latest full release", async () => {
    const space = repository("v1.0.0")
      .commit(mossmites({ hp: 70 }), "v1.1.0")
      .commit({}, "v2.0.0-rc.1");
    const { pushTag, artifacts } = gitHub(space);
    const on = { DEPLOY_SITE: "true" };
    const outcomeOf = async (tag, vars) => {
      const { failed, deployed } = await pushTag(workflow, tag, vars);
      return failed ?? deployed;
    };
    expect(await outcomeOf("v1.1.0", {})).toBeUndefined();
    expect(await outcomeOf("v2.0.0-rc.1", on)).toBeUndefined();
    expect(artifacts.has("github-pages")).toBe(false);
    expect(await outcomeOf("v1.1.0", on)).toBe("1.1.0");
    const overview = artifacts.list().find((name) => name.endsWith("overview.bin"));
    expect(String(gunzipSync(readFileSync(artifacts.path(overview))))).toContain("https://github.com/cardstock/cards");
    expect(await outcomeOf("v1.0.0", on)).toBeUndefined();
  });

  test("publishes nothing for cards with errors, or for a tag that is no version", async () => {
    const space = repository("v2").commit({ "cards/tst/en-US/002.json": numbered(2, { hp: "60" }) }, "v1.0.0");
    const { pushTag, takeCalls } = gitHub(space);
    expect(await pushTag(workflow, "v1.0.0")).toEqual({ failed: expect.stringContaining("the cards have 1 error") });
    expect(await pushTag(workflow, "v2")).toEqual({ failed: expect.stringContaining("not the tag of a release") });
    expect(takeCalls()).toEqual([]);
  });

  test("publishes nothing if the two builds differ", async () => {
    const { pushTag, takeCalls } = gitHub(repository("v1.0.0"));
    const faulty = structuredClone(workflow);
    faulty.jobs.build.steps.find((step) => step.run?.includes("--ref")).run +=
      ' && echo >> "$RUNNER_TEMP/again/sets.json"';
    expect(await pushTag(faulty, "v1.0.0")).toEqual({ failed: expect.stringMatching(/^Compare: .*sets\.json differ/) });
    expect(takeCalls()).toEqual([]);
  });

  test("publishes only whole releases, changes none, and does not make an older one the latest", async () => {
    const space = repository("v1.0.0")
      .commit(mossmites({ hp: 70 }), "v1.0.1")
      .commit();
    const { env, takeCalls } = gitHub(space);
    const publish = async (options) => {
      await bundle({ root: space.root, ref: "v1.0.0", since: "previous", ...options });
      const { status, stdout, stderr } = await space.run(["publish", "dist"], { env: { ...env, GH_TOKEN: "token" } });
      return `${status} ${stdout}${stderr}`;
    };
    expect(await publish({ ref: "HEAD" })).toMatch(/^1 .*not the bundle of a release/);
    expect(await publish({ only: ["json"] })).toMatch(/^1 .*not a whole release/);
    expect(await publish({})).toMatch(/^0 Published v1\.0\.0/);
    expect(await publish({})).toMatch(/^0 v1\.0\.0 is already published/);
    expect(await publish({ since: "v1.0.1" })).toMatch(/^1 .*with other files/);
    expect(takeCalls().filter((call) => !/^(view|download|https)/.test(call))).toEqual([
      creation("v1.0.0"),
      "edit v1.0.0 --draft=false --latest=false",
    ]);
  });
});
