import { rmSync } from "node:fs";
import { expect, test } from "vitest";
import { bundle, editCard, fix, importCards, move, review, settle } from "../index.js";
import { credit, imported, REVERSE } from "../testing/cards.js";
import { copyOf, momentsOf } from "../testing/faults.js";
import { numbered } from "../testing/history.js";
import { contentOf } from "../testing/imports.js";
import { upstream } from "../testing/upstream.js";
import { workspace } from "../testing/workspace.js";

const BOOKKEEPING = ["cards/tst/upstream.json", "cards/tst/snapshot.malie.tst.en-US.jsonl"];
/** An export of so many cards, with changes by their numbers. */
const cards = (length, changes = {}) =>
  Array.from({ length }, (_, at) => imported(`tst_${at + 1}`, numbered(at + 1, changes[at + 1] ?? changes.all)));

async function synced(length) {
  const [site, space] = [await upstream({ "tst.en-US": cards(length) }), workspace()];
  const sync = (next, options) => {
    if (next) site.publish({ "tst.en-US": next });
    return importCards({ root: space.root, sources: [site.index], ...options });
  };
  await sync();
  return { site, space: space.commit(), sync };
}

test("new files that a commit left out are named by the review and by every import", async () => {
  const { site, space, sync } = await synced(2);
  space.git("switch", "--create", "sync");
  await sync(cards(4));
  expect((await review({ root: space.root, base: "main" })).withoutFile).toEqual([]);
  space.git("commit", "--all", "--message=Import");
  space.git("clean", "--force");

  const ids = ["tst/en-US/003", "tst/en-US/004"];
  const { withoutFile, markdown } = await review({ root: space.root, base: "main" });
  expect(withoutFile).toEqual(ids);
  expect(markdown).toMatch(/`tst.en-US.003` and `tst.en-US.004` will count as deleted.*`--restore`/);
  expect(markdown).not.toContain("No card changed");

  site.fetched();
  expect(await sync()).toMatchObject({ read: 4, unchanged: 2, deleted: ids });
  expect(site.fetched()).toEqual(["index.json"]);
  expect((await space.run(["import", site.index])).stdout).toContain("Left 2 cards deleted, which --restore");
  expect((await sync(undefined, { restore: true })).added).toEqual(ids);
});

test("a card that was moved, or that upstream has dropped too, is not left deleted", async () => {
  const { space, sync } = await synced(3);
  await move({ root: space.root, from: "tst/001", to: "other" });
  await move({ root: space.root, from: "tst", to: "renamed" });
  rmSync(space.path("cards/renamed/en-US/003.json"));
  expect((await review({ root: space.root, base: "main" })).withoutFile).toEqual([]);
  expect((await sync()).deleted).toEqual(["renamed/en-US/003"]);
  await sync(cards(2));
  expect(await sync()).toMatchObject({ deleted: [], unchanged: 2 });
});

test.each(["by fix", "by keeping our side"])("two imports that are merged %s are not skipped", async (how) => {
  const { space, sync } = await synced(9);
  const [ours, theirs] = [cards(9, { 1: { hp: 70 } }), cards(9, { 1: { retreat: 2 }, 9: { hp: 90 } })];
  space.git("switch", "--create", "theirs");
  await sync(theirs);
  space.commit().git("switch", "main");
  await sync(ours);
  expect(() => space.commit().git("merge", "theirs")).toThrow();

  if (how === "by fix") expect((await fix({ root: space.root })).skipped).toEqual([]);
  else
    for (const file of BOOKKEEPING)
      space.write({ [file]: space.read(file).replace(/^<{7}.*\n([^]*?)={7}[^]*?>{7}.*\n/gm, "$1") });
  expect((await sync(ours)).conflicts).toEqual([]);
  expect(space.json("cards/tst/en-US/009.json").hp).toBe(60);
  // Only a merge by field knows that the retreat cost came from upstream too.
  expect(space.json("cards/tst/en-US/001.json")).toMatchObject({ hp: 70, retreat: how === "by fix" ? 1 : 2 });
});

test("fix merges records with different new fields, and keeps a conflict settled", async () => {
  const { space, sync } = await synced(9);
  await editCard({ root: space.root, id: "tst/005", edits: ["hp=70"] });
  const upstreamHp = { 5: { hp: 80 } };
  await sync(cards(9, upstreamHp));
  space.commit().git("switch", "--create", "theirs");
  await sync(cards(9, { ...upstreamHp, 1: { subtitle: "Damp" } }));
  await settle({ root: space.root, side: "ours" });
  space.commit().git("switch", "main");
  await sync(cards(9, { ...upstreamHp, 9: { flavor_text: "It hums." } }));
  expect(() => space.commit().git("merge", "theirs")).toThrow();

  expect((await fix({ root: space.root })).skipped).toEqual([]);
  expect(await sync(cards(9, upstreamHp))).toMatchObject({
    conflicts: [],
    updated: ["tst/en-US/001", "tst/en-US/009"],
  });
});

test("an import says when it takes a field from many cards", async () => {
  const { space, sync } = await synced(4);
  await space.import(cards(4, { all: { artists: credit("Cardstock") } }));
  space.commit();
  const report = await sync();
  expect(report.notes).toEqual([expect.stringMatching(/removes "artists" from 4 cards in tst.en-US/)]);
  space.write({ "report.json": report });
  const { markdown } = await review({ root: space.root, base: "main", importReport: space.path("report.json") });
  expect(markdown).toContain('removes `"artists"` from 4 cards');

  // The note's advice.
  space.git("restore", "cards/tst/en-US");
  expect((await sync(cards(4, { 1: { hp: 70 } }))).notes).toEqual([]);
  expect(space.json("cards/tst/en-US/001.json")).toMatchObject({ hp: 70, artists: credit("Cardstock") });
});

test("corrections and moves survive an import of our own release, and then of the real export", async () => {
  const { space, sync } = await synced(3);
  await editCard({ root: space.root, id: "tst/001", edits: ["hp=70"] });
  await move({ root: space.root, from: "tst/002", to: "tst/009" });
  const before = contentOf(space);
  await bundle({ root: space.root, only: ["json"] });
  await importCards({ root: space.root, sources: [space.path("dist/tst.en-US.json")] });
  await sync();
  expect(contentOf(space)).toEqual(before);
});

test("a correction on one branch reaches a variant that was imported on another", async () => {
  const { space, sync } = await synced(1);
  space.git("switch", "--create", "sync");
  await sync([...cards(1), imported("tst_1_ph", numbered(1, { foil: REVERSE }))]);
  space.commit().git("switch", "main");
  await editCard({ root: space.root, id: "tst/001", edits: ["hp=70"] });
  space.commit().git("merge", "sync");
  expect((await sync()).inherited).toEqual([{ id: "tst/en-US/001_ph", fields: ["hp"] }]);
  expect(await space.findings()).toEqual([]);
});

test("no file that a killed import has left is taken for someone's work, even if the source then changes", async () => {
  const changed = cards(2, { all: { hp: 90 } });
  const direct = workspace();
  await direct.import(changed);
  const { moments } = await momentsOf(workspace({ "source.json": cards(2) }).root, ["import", "source.json"]);
  expect(moments.length).toBeGreaterThan(10);
  for (const space of moments.map(copyOf)) {
    expect((await space.import(changed)).conflicts).toEqual([]);
    expect(space.snapshot("cards")).toEqual(direct.snapshot("cards"));
  }
});
