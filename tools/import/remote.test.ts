import { rmSync } from "node:fs";
import { expect, test } from "vitest";
import { bundle, DataError, importCards, UsageError } from "../index.js";
import { imported, inLanguage, pokemon } from "../testing/cards.js";
import { repository } from "../testing/history.js";
import { serve } from "../testing/server.js";
import { upstream } from "../testing/upstream.js";
import { dataset, workspace } from "../testing/workspace.js";

const FILE = "cards/tst/en-US/001.json";
const english = (changes) => [imported("tst_1", pokemon(changes))];
const EXPORTS = {
  "tst.en-US": english(),
  "tst.fr-FR": english({ ...inLanguage("fr-FR"), name: "Moussite" }),
  "two.en-US": [imported("two_1", pokemon({ set_icon: "TWO_EN" }))],
  "soon.en-US": [],
};
const pulling = (space, url, options) => importCards({ root: space.root, sources: [url], ...options });

test("fetches only the exports that changed, and none of an unreleased set", async () => {
  const [site, space] = [await upstream(EXPORTS), workspace()];
  expect((await pulling(space, site.index)).added).toHaveLength(3);
  expect(site.fetched()).toEqual(["index.json", "v1/tst.en-US.json", "v1/tst.fr-FR.json", "v1/two.en-US.json"]);
  expect(space.json("cards/tst/set.json").names).toEqual({ "en-US": "Test", "fr-FR": "Test" });
  expect(space.has("cards/soon")).toBe(false);

  site.publish({ ...EXPORTS, "tst.en-US": english({ hp: 70 }) });
  expect(await pulling(space, `${site.origin}/`)).toMatchObject({ read: 3, updated: ["tst/en-US/001"], unchanged: 2 });
  expect(site.fetched()).toEqual(["index.json", "v1/tst.en-US.json"]);

  // What came from elsewhere in between is no longer what the hash stood for.
  await space.import(english({ hp: 80 }));
  await pulling(space, site.index);
  expect(space.json(FILE).hp).toBe(70);
});

test("reports an open conflict and a refused card again without a download", async () => {
  const [site, space] = [await upstream(EXPORTS), dataset({ "two/en-US/001": pokemon({ size: "OVERSIZED" }) })];
  await pulling(space, site.index);
  space.write({ [FILE]: english({ hp: 70 })[0] });
  site.publish({ ...EXPORTS, "tst.en-US": english({ hp: 80 }) });
  const { conflicts } = await pulling(space, site.index);
  expect(conflicts.map(({ id, recorded }) => [id, recorded])).toEqual([
    ["tst/en-US/001", true],
    ["two/en-US/001", undefined],
  ]);
  site.fetched();
  expect(await pulling(space, site.index)).toMatchObject({ conflicts, unchanged: 1 });
  expect(site.fetched()).toEqual(["index.json"]);
});

test("offers a change again to a deleted card that comes back, and tells of a set that the index has lost", async () => {
  const [site, space] = [await upstream(EXPORTS), workspace()];
  await pulling(space, site.index);
  rmSync(space.path(FILE));
  site.publish({ "tst.en-US": english({ hp: 70 }), "tst.fr-FR": [] });
  expect(await pulling(space, site.index)).toMatchObject({
    deleted: ["tst/en-US/001"],
    dropped: ["tst/fr-FR/001"],
    notes: [expect.stringContaining("no longer lists two")],
  });
  space.write({ [FILE]: english()[0] });
  expect(await pulling(space, site.index, { only: ["tst"] })).toMatchObject({
    updated: ["tst/en-US/001"],
    moved: [{ from: "tst/fr-FR/001", to: "tst/en-US/001" }],
  });
});

test("takes only the sets and languages asked for, and names a filter that matches nothing", async () => {
  const [site, space] = [await upstream(EXPORTS), workspace()];
  expect((await pulling(space, site.index, { only: ["T*t"], lang: ["fr"] })).added).toEqual(["tst/fr-FR/001"]);
  expect(site.fetched()).toEqual(["index.json", "v1/tst.fr-FR.json"]);
  await expect(pulling(space, site.index, { only: ["two", "tsx"] })).rejects.toThrow(
    /"tsx". Choose from soon, tst and two/,
  );
  await expect(pulling(space, site.index, { lang: ["xx"] })).rejects.toThrow(UsageError);
  expect(site.fetched()).toEqual(["index.json", "index.json"]);
  expect((await pulling(space, `${site.origin}/v1/two.en-US.json`)).added).toEqual(["two/en-US/001"]);
});

test("tries again after an outage or a wrong hash, and shows its progress", async () => {
  const [site, space] = [await upstream(EXPORTS), workspace()];
  const faults = new Map([
    ["index.json", (it) => it.writeHead(503).end()],
    ["v1/two.en-US.json", (it) => it.end("[]")],
  ]);
  site.interfere = (name, response) => faults.get(name)?.(response) && faults.delete(name);
  const { status, stdout, stderr } = await space.run(["import", site.index, "--lang", "en-US", "--format", "json"]);
  expect([status, JSON.parse(stdout).added.length]).toEqual([0, 2]);
  expect(stderr).toMatch(/503.* Trying again[^]*MD5 hash.* Trying again[^]*two.en-US.json \(2 of 2\)/);
});

test.each([
  [{ num: 5 }, /counts 5|404/],
  [{ path: "../up.json" }, /leads out of the index's folder/],
  [{ path: "https://cards.example/a.json" }, /leads out of the index's folder/],
  [{ path: "//cards.example/a.json" }, /leads out of the index's folder/],
])("writes nothing from an index with %j", async (changes, message) => {
  const [site, space] = [await upstream(EXPORTS), workspace()];
  site.publish(EXPORTS, changes);
  const error = await pulling(space, `${site.index}?token=secret`, { retries: 0 }).catch((caught) => caught);
  expect(error).toBeInstanceOf(DataError);
  expect(error.message).toMatch(message);
  expect(error.message).not.toContain("secret");
  expect(space.list()).toEqual([]);
});

test.each([
  [{ hash: "0".repeat(32) }, /Cannot fetch .*\.json: its MD5 hash is/],
  [{ path: "gone.json" }, /gone.json: the server answered 404/],
])("fails for each export of an index with %j, and writes nothing", async (changes, message) => {
  const [site, space] = [await upstream(EXPORTS), workspace()];
  site.publish(EXPORTS, changes);
  const { status, stdout, stderr } = await space.run(["import", `${site.index}?token=secret`, "--retries", "0"]);
  expect([status, stderr]).toEqual([1, expect.stringMatching(message)]);
  expect(stdout + stderr).not.toContain("secret");
  expect(space.list()).toEqual([]);
});

test("imports the other sources and exports when one is gone, names it, and exits with 1", async () => {
  const [site, space] = [await upstream(EXPORTS), workspace()];
  site.interfere = (name, response) => name === "v1/two.en-US.json" && response.writeHead(404).end();
  space.write({ "cards/sources.json": [`${site.origin}/gone.zip`, site.index] });
  const { status, stdout, stderr } = await space.run(["import"]);
  expect(status).toBe(1);
  expect(stderr).toMatch(/gone.zip: the server answered 404[^]*two.en-US.json: the server answered 404/);
  expect(stdout).toMatch(/Added 2 cards in tst[^]*Imported all but .*gone.zip and .*two.en-US.json/);

  site.interfere = () => false;
  expect((await pulling(space, site.index)).added).toEqual(["two/en-US/001"]);
});

test("finds the exports beside an index that redirects", async () => {
  const site = await upstream(EXPORTS);
  site.interfere = (name, response) =>
    name === "old/index.json" && response.writeHead(302, { location: "/index.json" }).end();
  expect((await pulling(workspace(), `${site.origin}/old/index.json`)).added).toHaveLength(3);
});

test("reads a release of our own, and a WAD in it", async () => {
  const [published, space] = [repository(), workspace()];
  published.commit({
    "cards/tst": null,
    "cards/tst/set.json": { format: "pokemon", official: true },
    [FILE]: english()[0],
  });
  await bundle({ root: published.root, only: ["json", "wad"] });
  const { url } = await serve(published.path("dist"));
  await importCards({ root: space.root, sources: [`${url}/index.json`, `${url}/DATA_DLC_MOD.wad`] });
  for (const folder of ["cards/tst/en-US", "cards/mod/mul"])
    expect(space.snapshot(folder)).toEqual(published.snapshot(folder));
});
