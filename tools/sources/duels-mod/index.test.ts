import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { writeWad } from "../../games/duels/wad/write.js";
import { DataError, importCards, UsageError } from "../../index.js";
import { pokemon } from "../../testing/cards.js";
import { card, card2013, TOAD, withAbility } from "../../testing/duels.js";
import { dataset, workspace } from "../../testing/workspace.js";

const CARDS = "DATA_ALL_PLATFORMS/CARDS";
const BROKEN = withAbility("SPELL", "<RESOLUTION_TIME_ACTION>if a < b then end</RESOLUTION_TIME_ACTION>");
const wad = (files) =>
  writeWad(
    Buffer.from("<WAD_HEADER />"),
    Object.entries(files).map(([path, text]) => ({ path: path.split("/"), bytes: Buffer.from(text) })),
  );
const run = (space, sources, options) =>
  importCards({ root: space.root, sources: sources.map(space.path), ...options });

test.each([
  ["a mod's folder", `in/DATA_DLC_Pond/${CARDS}/MOSS_TOAD_1.XML`, "in/DATA_DLC_Pond", "pond"],
  ["a folder of mods", `in/Data_Decks_7_POND/${CARDS}/MOSS_TOAD_1.XML`, "in", "7_pond"],
  ["a mod's CARDS", `in/My Pönd (v2)/${CARDS}/MOSS_TOAD_1.xml`, `in/My Pönd (v2)/${CARDS}`, "my-pond-v2"],
  ["a mod of loose files", "DATA_DLC_POND/MOSS_TOAD_1.xml", "DATA_DLC_POND", "pond"],
  ["a plain folder", "in/MOSS_TOAD_1.xml", "in", "tst"],
  ["one file of a mod", `DATA_DLC_POND/${CARDS}/MOSS_TOAD_1.XML`, `DATA_DLC_POND/${CARDS}/MOSS_TOAD_1.XML`, "tst"],
])("%s names the set, unless --set does", async (_name, file, source, set) => {
  const space = workspace({ [file]: card() });
  expect((await run(space, [source])).added).toEqual([`${set}/mul/MOSS_TOAD_1`]);
  expect(space.snapshot("cards")).toEqual({
    [`${set}/mul/MOSS_TOAD_1.xml`]: card(),
    [`${set}/set.json`]: '{\n  "format": "duels",\n  "dialect": "2014"\n}\n',
  });
  expect((await run(space, [source], { set: "other" })).added).toEqual(["other/mul/MOSS_TOAD_1"]);
});

test("only the encoding, the line ends and space before the declaration change", async () => {
  const text = card({ CASTING_COST: "\t<CASTING_COST  cost='{g} '/>  <!-- é -->" }).trimEnd();
  const saved = {
    A: `\uFEFF ${text.replaceAll("\n", "\r\n")}`,
    B: iconv.encode(`\uFEFF${text}`, "utf-16be"),
    "C [old]": iconv.encode(text, "windows-1252"),
  };
  const space = workspace(Object.fromEntries(Object.entries(saved).map(([name, bytes]) => [`in/${name}.XML`, bytes])));
  const { notes } = await run(space, ["in"]);
  expect(space.snapshot("cards/tst/mul")).toEqual({ "A.xml": text, "B.xml": text, "C [old].xml": text });
  expect(notes.join("\n")).toMatch(/A.XML has space before[^]*Windows-1252 was assumed/);
  expect(await run(space, ["in"])).toMatchObject({ added: [], unchanged: 3, conflicts: [] });
});

test.each([
  ["an unclosed comment", card().replace("\n", "\n<!-- to do\n")],
  ["no first tag", card().replace(/<CARD_V2.*/, "")],
  ["a misspelt first tag", card().replaceAll("CARD_V2", "CARD_v1")],
])("a card with %s is not taken for another kind of file", async (_name, text) => {
  const space = workspace({ "in/MOSS_TOAD_1.xml": text });
  expect(await run(space, ["in"])).toMatchObject({ added: ["tst/mul/MOSS_TOAD_1"], leftOut: [] });
  expect(await space.findings()).toMatchObject([{ rule: "syntax" }]);
});

test("the dialect is that of most cards, and a stated one stays", async () => {
  const space = workspace({ "in/A.xml": card2013(), "in/B.xml": card2013(), "in/C.xml": card(), "D.xml": card() });
  await run(space, ["in"]);
  await run(space, ["D.xml"]);
  expect(space.json("cards/tst/set.json").dialect).toBe("2013");
});

test("an archive's other files are counted, and one without cards is no mistake", async () => {
  const others = {
    "M/HEADER.XML": "<WAD_HEADER />",
    "M/ART/1.TDX": "\0\xFF",
    "M/DECKS/D.XML": "<DECK><CARD_V2 /></DECK",
  };
  const space = workspace({
    "Data_DLC_Pond.WAD": wad({ ...others, [`M/${CARDS}/MOSS_TOAD_1.XML`]: card() }),
    "decks.wad": wad(others),
  });
  const { status, stdout } = await space.run(["import", "decks.wad"]);
  expect([status, space.has("cards")]).toEqual([0, false]);
  expect(stdout).toMatch(/Left out 3 files without cards.*\ndecks.wad holds no cards/);
  expect(await run(space, ["Data_DLC_Pond.WAD"])).toMatchObject({
    added: ["pond/mul/MOSS_TOAD_1"],
    leftOut: { length: 3 },
  });
});

test("a card that is not well-formed is stored, and never replaces its correction", async () => {
  const space = workspace({ "MOSS_TOAD_1.xml": BROKEN });
  const { notes } = await run(space, ["MOSS_TOAD_1.xml"]);
  expect(notes[0]).toMatch(/MOSS_TOAD_1.xml:18:\d+: There is a bare "<"/);
  expect([space.read(TOAD), space.json("cards/tst/set.json").dialect]).toEqual([BROKEN, "2014"]);
  expect(await run(space, ["MOSS_TOAD_1.xml"])).toMatchObject({ unchanged: 1, conflicts: [] });

  space.write({ [TOAD]: BROKEN.replace("a < b", "a &lt; b") });
  expect(await run(space, ["MOSS_TOAD_1.xml"])).toMatchObject({ conflicts: [{ file: TOAD, fields: [] }] });
  expect(space.read(TOAD)).toContain("&lt;");
});

test("another version of a name, in any letter case, is reported and not written", async () => {
  const space = workspace({ "a/MOSS_TOAD_1.xml": card(), "b/moss_toad_1.xml": card({ POWER: '<POWER value="9" />' }) });
  expect(await run(space, ["a", "b"])).toMatchObject({
    added: ["tst/mul/MOSS_TOAD_1"],
    conflicts: [{ file: TOAD, fields: [{ field: "POWER.value", ours: "1", theirs: "9" }] }],
  });
  expect(space.snapshot("cards/tst/mul")).toEqual({ "MOSS_TOAD_1.xml": card() });
});

test.each([
  ["B.xml", card().replace("\n", "\n<!DOCTYPE CARD_V2>\n"), DataError, /B.xml:2:1: .*DOCTYPE/],
  [
    "B.xml",
    Buffer.concat([Buffer.from(card({ body: "<!-- é -->" })), Buffer.from([0xe9])]),
    DataError,
    /not valid UTF-8/,
  ],
  ["B.xml", Buffer.from(card(), "utf16le"), DataError, /B.xml:1:1: .*UTF-16 without a byte order mark/],
  ["B.xml", card({ body: " ".repeat(2 ** 20) }), DataError, /B.xml is larger than the limit of 1 MiB/],
  ["B.xml", card({ EXPANSION: "" }), UsageError, /names no expansion. Name its set with --set/],
  ["B.wad", wad({ "M/CARDS/AUX.XML": card() }), DataError, /AUX.XML cannot be stored/],
  ["B.wad", wad({ "M/CARDS/B.XML": card() }).subarray(0, -1), DataError, /B.wad is truncated/],
  ["B.zed", "PK", DataError, /ZED archive/],
])("a bad %s stops the import before anything is written (%#)", async (name, content, kind, message) => {
  const space = workspace({ "A.xml": card(), [name]: content });
  const error = await run(space, ["A.xml", name]).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(kind);
  expect(error.message).toMatch(message);
  expect(space.has("cards")).toBe(false);
});

test("a set holds one game", async () => {
  const space = dataset({ "tst/en-US/001": pokemon() });
  space.write({ "A.xml": card(), "a.json": pokemon() });
  await expect(run(space, ["A.xml"])).rejects.toThrow(/tst holds pokemon cards.*--set/);
  await expect(run(space, ["A.xml", "a.json"], { set: "new" })).rejects.toThrow(/both duels and pokemon cards/);
  expect(space.list("cards")).toEqual(["tst/en-US/001.json", "tst/set.json"]);
});

test("a mod inside a folder of its own name is not said to hold no cards", async () => {
  const space = workspace({
    "DATA_DLC_POND/HEADER.XML": "<WAD_HEADER />",
    "DATA_DLC_POND/DATA_DLC_POND/DATA_ALL_PLATFORMS/CARDS/MOSS_TOAD_1.xml": card(),
    "DATA_DLC_PONDS/HEADER.XML": "<WAD_HEADER />",
  });
  const { notes } = await run(space, ["DATA_DLC_POND", "DATA_DLC_PONDS"]);
  expect(notes.filter((note) => note.includes("no cards"))).toEqual([expect.stringContaining("DATA_DLC_PONDS")]);
});
