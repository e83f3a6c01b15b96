import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { describe, expect, test } from "vitest";
import { writeWad } from "../games/duels/wad/write.js";
import { bundle, fix, importCards, validate } from "../index.js";
import { withRandomAccess } from "../io/read.js";
import { readWad } from "../sources/duels-mod/read-wad.js";
import { workspace } from "../testing/workspace.js";

// Real mods, which are not ours to ship. See "The corpus" in docs/accuracy.md.
const corpus = process.env.CARDSTOCK_CORPUS ?? "";
const source = (path) => join(corpus, "duels", path);
const WADS = ["wads/Data_Decks_1012018_SOUL_SISTERS.wad", "wads/Deck_0570_ST.WAD"];

async function imported(...paths) {
  const space = workspace();
  return { space, report: await importCards({ root: space.root, sources: paths.map(source) }) };
}

const placesOf = (findings, wanted) =>
  findings.filter(wanted).map(({ rule, file, line }) => `${basename(file, ".xml")}:${line} ${rule}`);

describe.skipIf(corpus === "")("real Duels cards", () => {
  test("of 2013 have their known faults reported, and no other error", async () => {
    const { space, report } = await imported("2013");
    expect(report).toMatchObject({ added: { length: 966 }, leftOut: { length: 2 } });
    const { findings, summary } = await validate({ root: space.root });
    expect(placesOf(findings, ({ severity }) => severity === "error")).toEqual([
      "BENALISH_LANCER_888243429:39 duration",
      "BONFIRE_OF_THE_DAMNED_623705:19 attribute-value",
      "CEREBRAL_ERUPTION_888215073:68 lua",
      "FLYING_MEN_107291:34 attribute-value",
      "FOREST_195158:19 attribute-value",
      "HUNTMASTER_OF_THE_FELLS_262875_[BETA]:3 path",
      "RAVAGER_OF_THE_FELLS_262699_[BETA]:3 path",
      "BONFIRE_OF_THE_DAMNED_623705:19 attribute-value",
      "ENTREAT_THE_ANGELS_623689:19 attribute-value",
      "THUNDERMAW_HELLKITE_M13_150:74 lua",
    ]);
    expect(placesOf(findings, ({ rule }) => /text|overridden/.test(rule))).toEqual([
      "DRYAD_ARBOR_136196:62 english-text",
      "TOKEN_ELEMENTAL_T_H_7_1_299998:30 garbled-text",
      "TOKEN_ELEMENTAL_T_H_7_1_299998:45 garbled-text",
      "WHITE_KNIGHT_872:45 garbled-text",
      "BONFIRE_OF_THE_DAMNED_623705:3 overridden",
    ]);
    expect(summary.warnings).toBe(13);
  });

  test.each([
    ["2015", { files: 6, errors: 0, warnings: 1 }],
    ["2016", { files: 19, errors: 2, warnings: 69 }],
    ["malformed", { files: 2, errors: 1, warnings: 0 }],
  ])("in %s are imported and checked", async (folder, expected) => {
    const { space } = await imported(folder);
    expect((await validate({ root: space.root })).summary).toEqual(expected);
  });

  test("are told from the other files of mods", async () => {
    const { report } = await imported("deck-mod", ...WADS);
    expect(report).toMatchObject({ added: ["deck_0570_st/mul/KAVU_PREDATOR_126813"], leftOut: { length: 5 + 10 + 4 } });
  });

  test("come back identical through a bundle", async () => {
    const { space } = await imported("2013/DECK_0621_ST", "2013/DATA_DLC_1000", "2015", WADS[1]);
    expect((await fix({ root: space.root })).fixed).toHaveLength(2);
    await bundle({ root: space.root, only: ["wad"] });
    const copy = workspace();
    await importCards({
      root: copy.root,
      sources: space
        .list("dist")
        .filter((name) => name.endsWith(".wad"))
        .map((name) => space.path(`dist/${name}`)),
    });
    expect(copy.snapshot("cards")).toEqual(space.snapshot("cards"));
  });

  test.each(WADS)("%s is written again with the same header, names and counts", (name) => {
    const original = readFileSync(source(name));
    const header = original.subarray(12, 12 + original.readUInt32LE(8));
    const written = writeWad(
      header,
      withRandomAccess(source(name), (archive) => [...readWad(archive)]),
    );
    // The offsets come next, and they depend on the compressor.
    const end = 12 + header.length + 4 + original.readUInt32LE(12 + header.length) + 16;
    expect(written.subarray(0, end)).toEqual(original.subarray(0, end));
  });
});
