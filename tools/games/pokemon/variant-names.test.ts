import { expect, test } from "vitest";
import { bundle, editCard, findCards } from "../../index.js";
import { evolved, imported, inLanguage, pokemon, REVERSE, trainer } from "../../testing/cards.js";
import { bothSources, importCommunity } from "../../testing/community-sources.js";
import { older } from "../../testing/community.js";
import { ndjsonRows } from "../../testing/tables.js";
import { dataset, workspace } from "../../testing/workspace.js";

async function columnOf(space, name) {
  await bundle({ root: space.root, only: ["ndjson"] });
  return Object.fromEntries(ndjsonRows(space.path("dist/pokemon.ndjson.gz")).map((row) => [row.id, row[name]]));
}
const namesIn = async (space) => Object.values(await columnOf(space, "variant_name"));
const official = (suffix, foil, rarity = "Common") =>
  imported(`tst_1_${suffix}`, pokemon({ foil }), { longFormID: `Mossmite_tst_1_${suffix}_${rarity}_Foil_Mask` });
const ETCHED = { type: "RAINBOW", mask: "ETCHED" };

test("official variants that print the same have different names, in the tables and in find", async () => {
  const space = dataset({
    "tst/en-US/001": imported("tst_1"),
    "tst/en-US/001_lph": official("lph", ETCHED, "LoveBallCommon"),
    "tst/en-US/001_mph": official("mph", ETCHED),
    "tst/en-US/001_ph": official("ph", REVERSE),
    "tst/en-US/001_ph2": official("ph2", REVERSE),
    "tst/en-US/001_sph": official("sph", ETCHED, "PokeBallCommon"),
  });
  const patterns = ["Love Ball pattern", "Master Ball pattern"];
  const names = ["Normal", ...patterns, "Reverse holo", "Reverse holo (ph2)", "Poké Ball pattern"];
  expect(await namesIn(space)).toEqual(names);
  expect((await findCards({ root: space.root, query: "TST 1" })).cards.map((it) => it.variantName)).toEqual(names);
  expect((await space.run(["find", "TST 1"])).stdout).toMatch(/001_sph\.json +Poké Ball pattern/);
});

test("a name has the stamps, print run and size, and the foil only where that is not the usual one", async () => {
  const foil = { type: "UNKNOWN", mask: "HOLO" };
  const cards = {
    "old/en-US/001": older(1, { foil }),
    "old/en-US/001_a": older(1, { foil, stamps: ["1ST_EDITION"], print_run: "SHADOWLESS" }),
    "old/en-US/001_b": older(1, { stamps: ["PRE_RELEASE", "STAFF"] }),
    "old/en-US/001_c": older(1, { foil: { type: "COSMOS", mask: "HOLO" }, size: "JUMBO" }),
  };
  expect(await namesIn(dataset(cards, { old: { era: "base" } }))).toEqual([
    "Holo",
    "1st Edition, shadowless",
    "Non-holo, Prerelease stamp, Staff stamp",
    "Cosmos holo, jumbo",
  ]);
});

test("TCGdex's patterns still name the variants once the official export has taken over", async () => {
  const space = workspace();
  const variants = [{ type: "normal" }, { type: "reverse", foil: "energy" }, { type: "reverse", foil: "duskball" }];
  await importCommunity(space, bothSources({}, { variants }), { lang: ["en-US"] });
  const names = ["Normal", "Energy pattern", "Dusk Ball pattern"];
  expect(await namesIn(space)).toEqual(names);
  await space.import([imported("tst_1"), official("ph", REVERSE), official("ph2", REVERSE)]);
  expect(await namesIn(space)).toEqual(names);
});

test("evolves_from is the name in the card's language, and nothing for a fossil", async () => {
  const fossil = trainer({ tags: ["ITEM", "PLAYABLE_TRAINER"], hp: 60, stage_text: "Evolves into Mossmoth" });
  const space = dataset({
    "tst/en-US/001": evolved(),
    "tst/fr-FR/001": evolved({ ...inLanguage("fr-FR"), stage_text: "Évolution de : Moussite" }),
    "two/en-US/001": { ...fossil, set_icon: "TWO_EN" },
  });
  expect(Object.values(await columnOf(space, "evolves_from"))).toEqual(["Mossmite", "Moussite", null]);
});

test("pokemon-tcg-data's scan reaches the English rows, and a typed one its own row", async () => {
  const space = workspace();
  const images = { small: "https://scans.example/1.png", large: "https://scans.example/1_hires.png" };
  await importCommunity(space, bothSources({ images }));
  await editCard({ root: space.root, id: "tst/fr-FR/001", edits: ["images.scan.png.front=https://a.example/fr.png"] });
  expect(await columnOf(space, "image_png")).toEqual({
    "tst/en-US/001": images.large,
    "tst/en-US/001_ph": images.large,
    "tst/fr-FR/001": "https://a.example/fr.png",
    "tst/fr-FR/001_ph": null,
  });
});
