import { expect, test } from "vitest";
import { DataError, importCards, UsageError } from "../../index.js";
import {
  apiCard,
  apiFiles,
  bothSources,
  dexCard,
  dexFiles,
  dexSource,
  importCommunity,
  zipOf,
} from "../../testing/community-sources.js";
import { workspace } from "../../testing/workspace.js";

const withHp = (code) => dexSource(dexCard()).replace('"hp": 60', `hp: ${code}`);
const HP_LINE =
  withHp("0")
    .split("\n")
    .findIndex((line) => line.includes("hp:")) + 1;

test.each([
  ["a call", withHp('require("node:fs").writeFileSync("ran", "")'), "is code"],
  ["a name", withHp("process"), "is code"],
  ["a template", withHp("`${1}`"), "is code"],
  ["a syntax error", withHp("60 60"), "cannot be parsed"],
  ["a value of the wrong kind", withHp('"many"'), "no whole number"],
])("a TCGdex file with %s is named with its line, and costs only its card", async (_, source, cause) => {
  const space = workspace();
  const report = await importCommunity(space, dexFiles({ 1: dexCard(), 2: source }), { lang: ["en"] });
  expect(report.added).toEqual(["tst/en-US/001", "tst/en-US/001_ph"]);
  expect(report.incomplete).toMatchObject([{ set: "tst", printing: "002" }]);
  expect(report.incomplete[0].reason).toMatch(new RegExp(`2\\.ts:${HP_LINE}:\\d+: .*${cause}`));
});

test("reads a TCGdex file with comments, joined strings, a mark and Windows line ends", async () => {
  const source = `\uFEFF// const old: Card = {\n${withHp("60 /* checked */").replace('"Mossmite"', "'Moss' + `mite`")}`;
  const [space, clean] = [workspace(), workspace()];
  await importCommunity(space, dexFiles({ 1: source.replaceAll("\n", "\r\n") }));
  await importCommunity(clean, dexFiles({ 1: dexCard() }));
  expect(space.snapshot("cards")).toEqual(clean.snapshot("cards"));
});

test("a bad card of pokemon-tcg-data costs only itself", async () => {
  const report = await importCommunity(workspace(), apiFiles([apiCard(), apiCard({ number: "2", types: ["Moss"] })]));
  expect(report.added).toEqual(["tst/en-US/001"]);
  expect(report.incomplete[0].reason).toMatch(/tst\.json:\d+:\d+: "Moss" is no Energy type/);
});

test("a card whose file has become unreadable stays as it is", async () => {
  const space = workspace();
  await importCommunity(space, bothSources());
  const before = space.snapshot("cards");
  const report = await importCommunity(space, { ...apiFiles(), ...dexFiles({ "001": withHp("(") }) });
  expect(report).toMatchObject({ dropped: [], incomplete: [{ printing: "001" }] });
  expect(space.snapshot("cards")).toEqual(before);
});

test("leaves out Pocket and the Asian sets, and says so", async () => {
  const others = ["data/Pokémon TCG Pocket", "data-asia/Series"].flatMap((folder) => [
    [`dex/${folder}/Other.ts`, 'const set: Set = { id: "a1" }'],
    [`dex/${folder}/Other/1.ts`, dexSource(dexCard())],
  ]);
  const report = await importCommunity(workspace(), { ...dexFiles(), ...Object.fromEntries(others) });
  expect(report.added.filter((id) => !id.startsWith("tst/"))).toEqual([]);
  expect(report.notes).toEqual([expect.stringMatching(/Pocket.*data-asia/)]);
});

/** Changes a number in the directory's entry for a file that is read: its size, unless another offset is given. */
function claiming(number, offset = 24) {
  const zip = zipOf(bothSources());
  zip.writeUInt32LE(number, zip.lastIndexOf("api/sets/en.json") - 46 + offset);
  return zip;
}

test.each([
  ["is cut short", zipOf(bothSources()).subarray(0, 900), DataError, /source\.zip is cut short/],
  ["is too large", claiming(2 ** 31), DataError, /source\.zip unpacks to more than the limit of 1024 MiB/],
  ["understates a size", claiming(9), DataError, /source\.zip is cut short, damaged or no zip \(too many bytes/],
  ["overstates a size", claiming(99999), DataError, /source\.zip is cut short, damaged or no zip \(.*too few/],
  [
    "has an encrypted file",
    claiming(0x80001, 8),
    DataError,
    /source\.zip is cut short, damaged or no zip \(.*encrypted/,
  ],
  ["has a wrong checksum", claiming(7, 16), DataError, /source\.zip is damaged: "api.sets.en.json" fails/],
  ["leads outside", zipOf({ ...bothSources(), "../x.json": "" }), DataError, /names a path outside itself: "\.\.\/x/],
  ["has an absolute path", zipOf({ ...bothSources(), "C:\\x.json": "" }), DataError, /outside itself/],
  ["holds something else", zipOf({ "export.json": "[]" }), UsageError, /source\.zip is packed/],
])("refuses a zip that %s, and changes nothing", async (_, zip, kind, message) => {
  const space = workspace({ "source.zip": zip });
  const importing = importCards({ root: space.root, sources: [space.path("source.zip")] });
  await expect(importing).rejects.toThrow(kind);
  await expect(importing).rejects.toThrow(message);
  expect(space.has("cards")).toBe(false);
});
