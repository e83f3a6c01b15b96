import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { lstatSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, symlinkSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { bundle, importCards, InvalidDatasetError, UsageError } from "../index.js";
import { imported, number, pokemon, REVERSE } from "../testing/cards.js";
import { schemaViolations } from "../testing/schemas.js";
import { dataset, exportText, md5, workspace } from "../testing/workspace.js";

const only = ["json"];
const oneCard = () => dataset({ "tst/en-US/001": pokemon() });
const sha256 = (text) => createHash("sha256").update(text).digest("hex");

describe("the json kind", () => {
  test("gives an export back byte for byte, in upstream's order", async () => {
    const ids = ["2", "2_ph", "2_ph2", "2_sph", "2_mph", "2_art", "10", "999", "1000", "TG1"];
    const cards = ids.map((id) => imported(`tst_${id}`));
    const space = workspace();
    await space.import(cards.toReversed());
    await bundle({ root: space.root, only });
    const text = exportText(cards);
    expect(space.read("dist/tst.en-US.json")).toBe(text);
    expect(space.json("dist/index.json")).toEqual({
      "en-US": { tst: { path: "tst.en-US.json", name: "", num: 10, hash: md5(text), abbr: "TST" } },
    });
  });

  test("is the same however a card file is laid out", async () => {
    const untidy = Object.fromEntries(Object.entries(pokemon({ tags: [] })).reverse());
    const space = dataset({ "tst/en-US/001": JSON.stringify(untidy) });
    expect((await bundle({ root: space.root, only })).summary).toEqual({ files: 1, errors: 0, warnings: 2 });
    expect(space.read("dist/tst.en-US.json")).toBe(exportText([pokemon()]));
  });

  test("lists every set, reprint and redirect, but indexes only the imported cards of official sets", async () => {
    const info = { names: { "en-US": "Test" }, code: "PR-T", releaseDate: "2026-03-01", official: true };
    const space = dataset(
      {
        "tst/en-US/001": imported("tst_1"),
        "tst/en-US/001_ph": pokemon({ foil: REVERSE }),
        "tst/fr-FR/001": pokemon({ lang: "fr-FR", set_icon: "TST_FR" }),
        "fan/en-US/001": imported("fan_1", pokemon({ set_icon: "FAN_EN" })),
        "fan/en-US/002": pokemon({ set_icon: "FAN_EN", hp: 90, collector_number: number(2) }),
      },
      { tst: info },
    );
    space.write({ "cards/redirects.json": { "old/en-US/001": "tst/en-US/001" } });
    await bundle({ root: space.root, only });
    const [path, text] = ["tst.en-US.official.json", exportText([imported("tst_1")])];
    expect(space.json("dist/index.json")).toEqual({
      "en-US": { tst: { path, name: "Test", num: 1, hash: md5(text), abbr: "PR-T" } },
    });
    expect(space.read(`dist/${path}`)).toBe(text);
    expect([space.json("dist/tst.en-US.json").length, space.json("dist/tst.fr-FR.json").length]).toEqual([2, 1]);
    expect(space.json("dist/fan.en-US.json")).toHaveLength(2);
    expect(space.json("dist/sets.json")).toMatchObject({
      fan: { code: "FAN", official: false, releaseDate: null },
      tst: { ...info, aliases: ["TST"], languages: { "en-US": 2 } },
    });
    expect(space.json("dist/reprints.json")).toEqual({ "tst/001": ["tst/001", "fan/001"], "fan/002": ["fan/002"] });
    expect(space.json("dist/redirects.json")).toEqual({ "old/en-US/001": "tst/en-US/001" });
  });

  test("can be imported again through its index", async () => {
    const [space, copy] = [dataset({ "tst/en-US/001": imported("tst_1") }, { tst: { official: true } }), workspace()];
    await bundle({ root: space.root, only });
    await importCards({ root: copy.root, sources: [space.path("dist/index.json")] });
    expect(copy.snapshot("cards/tst/en-US")).toEqual(space.snapshot("cards/tst/en-US"));
  });

  test("with no imported card has an empty index, and its folder gives the cards back", async () => {
    const [space, copy] = [oneCard(), workspace()];
    await bundle({ root: space.root, only });
    const importing = (source) => importCards({ root: copy.root, set: "tst", sources: [space.path(source)] });
    await expect(importing("dist/index.json")).rejects.toThrow("There are no cards");
    expect((await importing("dist")).added).toEqual(["tst/en-US/001"]);
  });
});

test.each([1, 2])("%i rows of our own NDJSON are refused as such by import", async (rows) => {
  const [space, copy] = [oneCard(), workspace()];
  await bundle({ root: space.root, only: ["ndjson"] });
  const row = gunzipSync(readFileSync(space.path("dist/pokemon.ndjson.gz"))).toString();
  await expect(copy.import(row.repeat(rows), { set: "tst" })).rejects.toThrow(
    /:1:1: This is a row of one of Cardstock's/,
  );
  expect(copy.has("cards")).toBe(false);
});

test("the published schemas and types fit the published files, declared values included", async () => {
  const space = workspace();
  const card = imported("tst_1", pokemon({ foil: { type: "STAR_DUST", mask: "HOLO" }, tags: ["GIANT"] }));
  await space.import([card]);
  await bundle({ root: space.root });
  expect(schemaViolations(space)).toEqual([]);

  const use = (value) =>
    `import type { PokemonExport } from "./dist/cardstock";\nexport const cards: PokemonExport = ${exportText([value])};`;
  space.write({ "good.ts": use(card), "bad.ts": use({ ...card, tags: ["TINY"] }) });
  const program = ts.createProgram([space.path("good.ts"), space.path("bad.ts")], {
    strict: true,
    types: [],
    lib: ["lib.es5.d.ts"],
  });
  expect(ts.getPreEmitDiagnostics(program).map(({ file }) => file.fileName.split("/").at(-1))).toEqual(["bad.ts"]);
});

describe("the manifest", () => {
  test("and the checksums describe every file", async () => {
    const space = oneCard();
    const { manifest } = await bundle({ root: space.root });
    const bytes = space.list("dist").map((name) => [name, readFileSync(space.path(`dist/${name}`))]);
    const { SHA256SUMS, ...summed } = Object.fromEntries(bytes);
    const lines = Object.entries(summed).map(([name, text]) => `${sha256(text)}  ${name}\n`);
    expect(String(SHA256SUMS)).toBe(lines.join(""));

    const { "manifest.json": own, ...listed } = summed;
    expect(JSON.parse(own)).toEqual(manifest);
    expect(manifest.files).toMatchObject(
      Object.entries(listed).map(([name, text]) => ({ name, size: Buffer.byteLength(text), sha256: sha256(text) })),
    );
    expect(manifest.files.find(({ name }) => name === "tst.en-US.json").records).toBe(1);
  });

  test("names the commit, and the version only for the very cards of a tag", async () => {
    const space = oneCard();
    const manifest = async () => (await bundle({ root: space.root, only })).manifest;
    space.git("init");
    expect(await manifest()).toMatchObject({ commit: null, version: null });

    space.git("add", "cards");
    space.git("commit", "-m", "Add a card");
    const commit = space.git("rev-parse", "HEAD");
    expect(await manifest()).toMatchObject({ commit, version: null, dirty: false });

    for (const tag of ["v1.2.0-rc.1", "v1.2.0", "wip"]) space.git("tag", "-a", tag, "-m", tag);
    expect(await manifest()).toMatchObject({ commit, version: "1.2.0", dirty: false });

    space.write({ "cards/tst/en-US/001_ph.json": pokemon({ foil: REVERSE }) });
    expect(await manifest()).toMatchObject({ commit, version: null, dirty: true });
  });
});

describe("the output folder", () => {
  test.each([
    ["a mistake in a later set", { "cards/zzz/en-US/001.json": "{" }],
    ["a duplicate", { "cards/tst/en-US/001_b.json": pokemon({ hp: 70 }) }],
  ])("stays whole when the dataset has %s", async (_name, files) => {
    const space = oneCard();
    await bundle({ root: space.root, only });
    const before = space.snapshot("dist");
    space.write({ "cards/tst/en-US/001.json": pokemon({ hp: 70 }), ...files });
    const error = await bundle({ root: space.root, only }).catch((caught) => caught);
    expect(error).toBeInstanceOf(InvalidDatasetError);
    expect(error.report.summary.errors).toBe(1);
    expect(space.snapshot("dist")).toEqual(before);
    expect(readdirSync(space.root).sort()).toEqual(["cards", "dist"]);
  });

  test("loses the files of a set that is gone", async () => {
    const space = dataset({ "tst/en-US/001": pokemon(), "fan/en-US/001": pokemon({ set_icon: "FAN_EN" }) });
    await bundle({ root: space.root, only });
    rmSync(space.path("cards/fan"), { recursive: true });
    await bundle({ root: space.root, only });
    expect(space.list("dist").filter((name) => name.includes("en-US"))).toEqual([
      "pokemon.en-US.zip",
      "tst.en-US.json",
    ]);
  });

  test.each([
    ["out", { "out/thesis.txt": "Chapter 1" }],
    ["out", { "out/manifest.json": { name: "A web app", files: [{ name: "app.js" }] }, "out/app.js": "" }],
    ["out", { out: "A file" }],
    ["out/bundle", { out: "A file" }],
    ["dist", { "dist/notes.txt": "Mine" }],
    ["cards/new", {}],
    [".", {}],
  ])("%s is refused when it holds %j", async (out, files) => {
    const space = oneCard();
    await bundle({ root: space.root, only });
    space.write(files);
    const before = space.snapshot();
    await expect(bundle({ root: space.root, out: space.path(out), only })).rejects.toThrow(UsageError);
    expect(space.snapshot()).toEqual(before);
  });

  test("may be a link, which stays one", async () => {
    const space = oneCard();
    mkdirSync(space.path("public"));
    symlinkSync(space.path("public"), space.path("dist"), "junction");
    await bundle({ root: space.root, only });
    expect(lstatSync(space.path("dist")).isSymbolicLink()).toBe(true);
    expect(space.has("public/manifest.json")).toBe(true);
  });

  test("is cleared of what a killed run staged", async () => {
    const space = oneCard();
    const { pid } = spawnSync(process.execPath, ["--version"]);
    space.write({ [`.cardstock-dist-new-${pid}/tst.en-US.json`]: "[" });
    await bundle({ root: space.root, only });
    await bundle({ root: space.root, only });
    expect(readdirSync(space.root).sort()).toEqual(["cards", "dist"]);
  });

  test("comes back after a run that was killed while it swapped folders", async () => {
    const space = oneCard();
    await bundle({ root: space.root, only });
    const before = space.snapshot("dist");
    renameSync(space.path("dist"), space.path(".cardstock-dist-old"));
    space.write({ "cards/tst/en-US/001.json": "{" });
    await expect(bundle({ root: space.root, only })).rejects.toThrow(InvalidDatasetError);
    expect(space.snapshot("dist")).toEqual(before);
  });
});

test("a card that is changed after its check is not published", async () => {
  const space = oneCard();
  const onStep = () => space.write({ "cards/tst/en-US/001.json": pokemon({ hp: 65 }) });
  await expect(bundle({ root: space.root, only, onStep })).rejects.toThrow(
    "cards/tst has changed since it was checked",
  );
  expect(space.has("dist")).toBe(false);
});
