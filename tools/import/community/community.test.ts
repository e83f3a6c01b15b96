import { rmSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { accept, bundle, editCard, importCards, move } from "../../index.js";
import { attack, imported, inLanguage, pokemon, REVERSE, RULE_BOX } from "../../testing/cards.js";
import {
  apiCard,
  apiFiles,
  bothSources,
  dexAttack,
  dexCard,
  dexFiles,
  importCommunity,
  zipOf,
} from "../../testing/community-sources.js";
import { serve } from "../../testing/server.js";
import { upstream } from "../../testing/upstream.js";
import { dataset, exportText, workspace } from "../../testing/workspace.js";

const FILES = ["tst/en-US/001", "tst/en-US/001_ph", "tst/fr-FR/001", "tst/fr-FR/001_ph"];
const cardIn = (space, id) => space.json(`cards/${id}.json`);
const edit = (space, ...edits) => editCard({ root: space.root, id: "tst/en-US/001", edits });
const errorsIn = async (space) => (await space.findings()).filter(({ severity }) => severity === "error");

async function filled(files = bothSources()) {
  const space = workspace();
  await importCommunity(space, files);
  return space;
}

test("folders, zips and addresses in any order give the same bytes, and a second import changes nothing", async () => {
  const expected = (await filled()).snapshot("cards");
  const space = workspace({ "api.zip": zipOf(apiFiles()), master: zipOf(dexFiles()) });
  const { url } = await serve(space.root);
  space.write({ "cards/sources.json": [`${url}/master`, "api.zip"] });
  const listed = space.snapshot("cards");
  expect(await importCards({ root: space.root, dryRun: true })).toMatchObject({ added: FILES });
  expect(space.snapshot("cards")).toEqual(listed);

  expect((await space.run(["import"])).stdout).toContain("Added 4 cards in tst (en-US, fr-FR).");
  expect(await importCards({ root: space.root })).toMatchObject({ added: [], updated: [], unchanged: 4 });
  expect(space.snapshot("cards")).toEqual({ ...expected, ...listed });
});

test("--lang and --only choose what is written", async () => {
  const space = workspace();
  const files = { ...bothSources(), "api/cards/en/two.json": JSON.stringify([apiCard({ id: "two-1" })]) };
  expect((await importCommunity(space, files, { lang: ["fr"], only: ["ts*"] })).added).toEqual(FILES.slice(2));
  expect((await importCommunity(space, files, { lang: ["en"], only: ["tst"] })).dropped).toEqual([]);
  expect(space.snapshot("cards")).toEqual((await filled()).snapshot("cards"));
  await expect(importCommunity(space, files, { only: ["three"] })).rejects.toThrow(/three/);
});

test("corrections of cards, links and names survive, while the sources' other changes arrive", async () => {
  const space = await filled();
  await edit(space, "hp=70");
  const [links, info] = [cardIn(space, "tst/links"), cardIn(space, "tst/set")];
  links.printings["001"].dex_numbers = [9002];
  delete links.variants["001_ph"];
  space.write({ "cards/tst/links.json": links, "cards/tst/set.json": { ...info, code: "OURS" } });

  const dex = dexCard({ thirdParty: { tcgplayer: 13 }, variants: [...dexCard().variants, { type: "holo" }] });
  const api = apiFiles([apiCard({ retreatCost: [] })], { name: "Renamed" });
  expect((await importCommunity(space, { ...api, ...dexFiles({ "001": dex }) })).conflicts).toEqual([]);
  for (const id of [...FILES, "tst/fr-FR/001_holo"]) expect(cardIn(space, id)).toMatchObject({ hp: 70, retreat: 0 });
  expect(cardIn(space, "tst/links")).toEqual({ printings: links.printings, variants: { "001": { tcgplayer_id: 13 } } });
  expect(cardIn(space, "tst/set")).toMatchObject({ code: "OURS", names: { "en-US": "Renamed" } });
});

test("a card that was moved or deleted does not come back", async () => {
  const space = await filled();
  rmSync(space.path("cards/tst/fr-FR/001_ph.json"));
  await move({ root: space.root, from: "tst/001", to: "tst/009" });
  const before = space.snapshot("cards");
  expect(await importCommunity(space, bothSources())).toMatchObject({ added: [], deleted: ["tst/fr-FR/001_ph"] });
  expect(space.snapshot("cards")).toEqual(before);
});

test("an import that lacks one of a set's sources leaves the set alone, and names that source", async () => {
  const space = await filled();
  const before = space.snapshot("cards");
  const { notes } = await importCommunity(space, apiFiles([apiCard({ hp: "90" })]));
  expect(notes).toEqual([expect.stringMatching(/1 set alone.*TCGdex.*: tst\./)]);
  expect(space.snapshot("cards")).toEqual(before);
});

test.each([
  ["a card from one source", { ...apiFiles(), ...dexFiles({ 2: dexCard() }) }, FILES],
  ["a card from both", { ...apiFiles([]), ...dexFiles({ 2: dexCard() }) }, FILES],
  ["a set", { ...apiFiles([], { id: "two" }), ...dexFiles(undefined, { id: "two" }) }, FILES],
  ["a variant", bothSources({}, { variants: [{ type: "normal" }] }), FILES.filter((id) => id.endsWith("ph"))],
])("dropping %s keeps its files, and is reported", async (_, files, dropped) => {
  const space = await filled();
  const before = FILES.map((id) => cardIn(space, id));
  expect((await importCommunity(space, files)).dropped).toEqual(dropped);
  expect(FILES.map((id) => cardIn(space, id))).toEqual(before);
});

describe("beside the official export", () => {
  const official = (changes = {}) => pokemon({ retreat: 2, text: [attack({ cost: ["GRASS", "GRASS"] })], ...changes });

  test.each([
    ["an official", async (space) => space.import([imported("tst_1")])],
    ["a hand-typed", (space) => space.write(dataset({ "tst/en-US/001": pokemon() }).snapshot())],
  ])("%s printing gets only its links", async (_, prepare) => {
    const space = workspace();
    await prepare(space);
    const before = space.snapshot("cards");
    expect(await importCommunity(space, bothSources())).toMatchObject({ added: [], updated: [], conflicts: [] });
    expect(space.snapshot("cards")).toMatchObject(before);
    expect(cardIn(space, "tst/links")).toMatchObject({ printings: { "001": { tcgdex_id: "tst-001" } } });
    expect(Object.keys(cardIn(space, "tst/links").variants)).toEqual(["001"]);
  });

  test("it takes over, and the variants and languages that it lacks follow it", async () => {
    const space = await filled();
    await edit(space, "hp=70");
    const sent = imported("tst_1", official({ name: "Moss-mite" }));
    expect(await space.import([sent])).toMatchObject({ added: [], updated: FILES, conflicts: [], dropped: [] });
    expect(cardIn(space, "tst/en-US/001")).toEqual({ ...sent, hp: 70 });
    const { foil } = cardIn(space, "tst/fr-FR/001_ph");
    expect(cardIn(space, "tst/en-US/001_ph")).toEqual(official({ name: "Moss-mite", hp: 70, foil }));
    expect(cardIn(space, "tst/fr-FR/001")).toMatchObject({
      name: "Moussite",
      hp: 70,
      retreat: 2,
      text: [{ name: "Grignote", cost: ["GRASS", "GRASS"] }],
    });
    expect(await errorsIn(space)).toEqual([]);

    const again = await importCommunity(space, bothSources());
    expect(again).toMatchObject({ added: [], updated: [], dropped: [], conflicts: [] });
    await space.import([imported("tst_1", official({ retreat: 3 }))]);
    for (const id of FILES) expect(cardIn(space, id)).toMatchObject({ hp: 70, retreat: 3 });
  });

  test("a language that it lacks keeps the tags that go with its own text", async () => {
    const tera = {
      name: "Mossmite ex",
      subtypes: ["Basic", "Tera", "ex"],
      rules: [
        "Tera: As long as this Pokémon is on your Bench, prevent all damage from hail.",
        "Pokémon ex rule: Losing it costs 2 Prize cards.",
      ],
    };
    const space = await filled(apiFiles([apiCard(tera)]));
    const untagged = official({ ...inLanguage("it-IT"), name: "Mossmite-ex", tags: ["EX_LOWER", "EX_LOWER"] });
    await space.import([imported("tst_1", { ...untagged, text: [...untagged.text, RULE_BOX] })]);
    expect(cardIn(space, "tst/en-US/001").tags).toEqual(["EX_LOWER", "TERA"]);
    expect(await errorsIn(space)).toEqual([]);
  });

  test("its exports and their index come back byte for byte, whichever comes first", async () => {
    const italian = [imported("tst_1", official(inLanguage("it-IT")))];
    const english = [imported("tst_1", official()), imported("tst_1_ph", official({ foil: REVERSE }))];
    const site = await upstream({ "tst.en-US": english, "tst.it-IT": italian });
    const files = {
      ...apiFiles([apiCard(), apiCard({ number: "2" })], { name: "Other", ptcgoCode: "OTH" }),
      ...dexFiles(),
    };
    const steps = [
      (space) => importCards({ root: space.root, sources: [site.index] }),
      (space) => importCommunity(space, files),
    ];
    const indexes = [];
    for (const order of [steps.slice(0, 1), steps, steps.toReversed()]) {
      const space = workspace();
      for (const step of order) await step(space);
      // The community sources give their opinion of an official card only when they are imported after it.
      const settled = () => ({ ...space.snapshot("cards"), "tst/community.json": undefined });
      const before = settled();
      for (const step of order) expect(await step(space)).toMatchObject({ updated: [], dropped: [] });
      expect(settled()).toEqual(before);
      await bundle({ root: space.root, only: ["json"] });
      expect(space.read("dist/tst.en-US.json")).toBe(exportText(english));
      indexes.push(space.read("dist/index.json"));
    }
    expect(indexes).toEqual(Array(3).fill(indexes[0]));
  });
});

describe("sources-disagree", () => {
  const disagreements = async (space) => (await space.findings()).filter(({ rule }) => rule === "sources-disagree");

  test("is silent on other spellings of one value, and on gaps", async () => {
    const gaps = { regulationMark: undefined, weaknesses: [{ type: "Fire" }], attacks: [dexAttack({ damage: 10 })] };
    expect(await disagreements(await filled())).toEqual([]);
    expect(await disagreements(await filled(bothSources({}, gaps)))).toEqual([]);
  });

  test("gives each source's value once for the printing, until they agree", async () => {
    const space = await filled(bothSources({}, { hp: 70, attacks: [dexAttack({ damage: "20x" })] }));
    expect(await disagreements(space)).toMatchObject([
      {
        file: "cards/tst/en-US/001.json",
        severity: "warning",
        message:
          'The sources disagree. The HP is "60" in pokemon-tcg-data and "70" in TCGdex. The damage of attack 1 is "10+" in pokemon-tcg-data and "20×" in TCGdex.',
      },
    ]);
    await importCommunity(space, bothSources());
    expect(await disagreements(space)).toEqual([]);
  });

  test.each([
    ["corrected", (space) => edit(space, "hp=70")],
    ["accepted", ({ root }) => accept({ root, id: "tst/en-US/001", rule: "sources-disagree", reason: "As printed." })],
  ])("goes for good once the card is %s", async (_, settle) => {
    const files = bothSources({}, { hp: 70 });
    const [community, beside] = [await filled(files), workspace()];
    await beside.import([imported("tst_1", pokemon({ text: [attack({ damage: { amount: 10, suffix: "+" } })] }))]);
    await importCommunity(beside, files);
    for (const space of [community, beside]) {
      expect(await disagreements(space)).toHaveLength(1);
      await settle(space);
      await importCommunity(space, files);
      expect(await disagreements(space)).toEqual([]);
    }
  });

  test("names the official export where that is the odd one out", async () => {
    const space = await filled();
    await space.import([imported("tst_1", pokemon({ hp: 90 }))]);
    await importCommunity(space, bothSources());
    expect((await disagreements(space))[0].message).toContain(
      'The HP is "90" in the official export, "60" in pokemon-tcg-data and "60" in TCGdex.',
    );
  });
});
