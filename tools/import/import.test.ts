import { statSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { dedupe } from "../index.js";
import { attack, energy, imported, number, pokemon, REVERSE, trainer } from "../testing/cards.js";
import { dataset, pretty, workspace } from "../testing/workspace.js";

const FILE = "cards/tst/en-US/001.json";
const card = imported("tst_1");
const QUIET = { added: [], updated: [], conflicts: [] };

describe("a first import", () => {
  test("writes a file per variant, set.json and the upstream record", async () => {
    const space = workspace();
    const foil = imported("tst_25_ph", pokemon({ foil: REVERSE, collector_number: number(25) }));
    const report = await space.import([card, foil]);
    expect(report.added).toEqual(["tst/en-US/001", "tst/en-US/025_ph"]);
    expect(space.list("cards/tst")).toEqual([
      "en-US/001.json",
      "en-US/025_ph.json",
      "set.json",
      "snapshot.malie.tst.en-US.jsonl",
      "upstream.json",
    ]);
    expect(space.read("cards/tst/en-US/025_ph.json")).toBe(pretty(foil));
    expect(space.json("cards/tst/set.json")).toEqual({ format: "pokemon", releaseDate: "2026-03-01", official: true });
    expect(await space.findings()).toEqual([]);
  });

  test("keeps unknown keys and values where they were, even on a card that fails validation", async () => {
    const space = workspace();
    const text = pretty({ ...card, size: "POSTER" })
      .replace('"hp"', '"mood": null,\n  "__proto__": [],\n  "hp"')
      .replace('"reldate"', '"batch": "",\n      "reldate"');
    expect(await space.import(text)).toMatchObject({ added: ["tst/en-US/001"], conflicts: [], declared: [] });
    expect(space.read(FILE)).toBe(text);
    expect(await space.findings()).toHaveLength(3);
  });

  test("declares upstream's new foils, rarities, tags and backs, but not a typo or a hand-typed value", async () => {
    const space = workspace();
    const novel = { foil: { type: "STAR_DUST", mask: "holo" }, tags: ["SHINY", "GIANT"], back: "WORLDS_2030" };
    const typed = pokemon({ collector_number: number(2), tags: ["MINE"] });
    const { declared } = await space.import([imported("tst_1", pokemon(novel)), typed], { set: "tst" });
    expect(declared.map(({ field, value }) => `${field} ${value}`)).toEqual([
      "back WORLDS_2030",
      "foil.type STAR_DUST",
      "tags GIANT",
    ]);
    expect((await space.findings()).map(({ message }) => /be (".*")/.exec(message)[1])).toEqual(['"holo"', '"MINE"']);
  });

  test("with dryRun reports the same and writes nothing", async () => {
    const space = workspace();
    const planned = await space.import([card], { dryRun: true });
    expect(space.has("cards")).toBe(false);
    expect(await space.import([card])).toEqual(planned);
  });

  test("brings the 2023 dialect into today's shape", async () => {
    const today = [
      imported("tst_1", pokemon({ retreat: 0 })),
      imported("tst_2", trainer()),
      imported("tst_3", energy()),
    ];
    const changes = [
      { retreat: undefined, text: [attack({ text: "" })] },
      { text: [{ name: null, ...today[1].text[0] }, today[1].text[1]] },
      { types: undefined },
    ];
    const old = today.map(({ ext, ...rest }, index) => {
      return { ...rest, rarity: { designation: "COMMON", icon: "BLACK_CIRCLE" }, ...changes[index], _tcgl: ext.tcgl };
    });
    const [fromOld, fromToday] = [workspace(), workspace()];
    await fromOld.import(old);
    await fromToday.import(today);
    expect(fromOld.snapshot("cards")).toEqual(fromToday.snapshot("cards"));
  });

  test("names hand-typed cards by number and finish, and gives each variant a file", async () => {
    const space = workspace();
    const cards = [
      pokemon(),
      pokemon({ foil: REVERSE }),
      pokemon({ foil: { type: "COSMOS", mask: "HOLO" } }),
      pokemon({ foil: { type: "COSMOS", mask: "HOLO" }, size: "OVERSIZED" }),
      pokemon({ collector_number: { full: "TG1", numerator: "TG1", numeric: 1 } }),
      energy({ name: "Énergie {W} de base", collector_number: undefined }),
    ];
    const names = ["001", "001_ph", "001_cosmos-holo", "001_cosmos-holo-2", "TG1", "energie-w-de-base"];
    expect((await space.import(cards, { set: "tst" })).added).toEqual(names.map((name) => `tst/en-US/${name}`));
    expect(space.json("cards/tst/set.json")).toEqual({ format: "pokemon" });
    expect(await space.findings()).toMatchObject([{ rule: "missing-field", accept: { field: "collector_number" } }]);
    expect(await space.import(cards.toReversed(), { set: "tst" })).toMatchObject({ ...QUIET, unchanged: 6 });
  });

  test("reports two versions of one card, and passes over an exact repeat", async () => {
    const report = await workspace().import([card, card, { ...card, hp: 70 }]);
    expect(report).toMatchObject({
      added: ["tst/en-US/001"],
      unchanged: 1,
      conflicts: [{ fields: [{ field: "hp" }] }],
    });
  });
});

describe("a later import", () => {
  test("of the same cards touches no file", async () => {
    const space = workspace();
    await space.import([card]);
    space.write({
      [FILE]: JSON.stringify(card),
      "cards/tst/set.json": JSON.stringify(space.json("cards/tst/set.json")),
    });
    const stamps = () => space.list("cards").map((name) => statSync(space.path(`cards/${name}`)).mtimeMs);
    const before = [space.snapshot("cards"), stamps()];
    expect(await space.import([card])).toMatchObject({ ...QUIET, unchanged: 1 });
    expect([space.snapshot("cards"), stamps()]).toEqual(before);
  });

  test("adds one line to the upstream record for one new card", async () => {
    const space = workspace();
    const record = () => space.json("cards/tst/upstream.json").entries;
    await space.import([card]);
    const before = record();
    await space.import([card, imported("tst_1_ph", pokemon({ foil: REVERSE }))]);
    expect(record()).toEqual({ ...before, "en-US/001_ph": { origin: "official", base: expect.any(String) } });
  });

  test("leaves what set.json already says", async () => {
    const info = { releaseDate: "2020-01-01", official: false, aliases: ["T"] };
    const space = dataset({ "tst/en-US/001": card }, { tst: info });
    await space.import([imported("tst_2", pokemon({ tags: ["GIANT"] }))]);
    expect(space.json("cards/tst/set.json")).toEqual({ format: "pokemon", ...info, declared: { tags: ["GIANT"] } });
  });

  test.each([
    [FILE, '{"name": "half-typed', /cannot be read/],
    ["cards/tst/en-US/001.JSON", pretty(pokemon()), /in the way/],
  ])("never writes over %s when it cannot compare it", async (path, text, message) => {
    const space = workspace({ [path]: text });
    expect((await space.import([card])).conflicts).toMatchObject([{ message: expect.stringMatching(message) }]);
    expect(Object.values(space.snapshot("cards/tst/en-US"))).toEqual([text]);
  });
});

describe("a card typed by hand", () => {
  test("gains ext and images", async () => {
    const space = dataset({ "tst/en-US/001": pokemon() });
    expect(await space.import([card])).toMatchObject({ ...QUIET, updated: ["tst/en-US/001"] });
    expect(space.read(FILE)).toBe(pretty(card));
  });

  test("keeps the credits that upstream lacks, through later imports too", async () => {
    const typed = pokemon({ artists: { text: "Illus. Cardstock", list: ["Cardstock"] }, flavor_text: "It hums." });
    const bare = imported("tst_1", pokemon({ copyright: undefined }));
    const space = dataset({ "tst/en-US/001": typed });
    await space.import([bare]);
    expect(space.read(FILE)).toBe(pretty(imported("tst_1", typed)));
    expect(await space.import([bare])).toMatchObject({ ...QUIET, unchanged: 1 });
    expect(await space.import([typed], { set: "tst" })).toMatchObject({ ...QUIET, unchanged: 1 });
  });

  test.each([[[card]], [[pokemon()]]])("that differs is kept as it is, case %#", async (source) => {
    const space = dataset({ "tst/en-US/001": pokemon({ hp: 70 }) });
    const { conflicts } = await space.import(source, { set: "tst" });
    expect(conflicts.flatMap(({ fields }) => fields)).toEqual([{ field: "hp", ours: 70, theirs: 60 }]);
    expect(space.snapshot("cards/tst/en-US")).toEqual({ "001.json": pretty(pokemon({ hp: 70 })) });
  });

  test("is its twin even where upstream repeats a tag", async () => {
    const space = dataset({ "tst/en-US/001": pokemon({ tags: ["SHINY", "ANCIENT"] }) });
    const upstream = imported("tst_1", pokemon({ tags: ["ANCIENT", "SHINY", "ANCIENT"] }));
    await space.import([upstream]);
    expect(space.read(FILE)).toBe(pretty(upstream));
  });

  test("that set.json calls distinct is kept apart", async () => {
    const space = dataset({ "tst/en-US/001": pokemon() }, { tst: { distinct: [{ card: "001", reason: "A stamp." }] } });
    expect((await space.import([card])).conflicts).toMatchObject([{ message: expect.stringContaining("distinct") }]);
    expect(space.read(FILE)).toBe(pretty(pokemon()));
  });

  test("under another name is left for dedupe", async () => {
    const space = dataset({ "tst/en-US/001_mine": pokemon() });
    expect(await space.import([card])).toMatchObject({ ...QUIET, added: ["tst/en-US/001"] });
    expect(await space.findings()).toMatchObject([{ hint: expect.stringContaining("dedupe") }]);
  });

  test("may arrive together with its twin, again and again", async () => {
    const space = workspace();
    const cards = [pokemon(), pokemon({ flavor_text: "It hums." }), card];
    expect(await space.import(cards, { set: "tst" })).toMatchObject({
      ...QUIET,
      added: ["tst/en-US/001"],
      unchanged: 2,
    });
    expect(await space.import(cards, { set: "tst" })).toMatchObject({ ...QUIET, unchanged: 3 });
  });

  test("never undoes another's addition through a redirect", async () => {
    const space = dataset({ "tst/en-US/001": card });
    space.write({ "cards/redirects.json": { "mine/en-US/001": "tst/en-US/001" } });
    const artists = { text: "Illus. Cardstock", list: ["Cardstock"] };
    const report = await space.import([pokemon({ artists }), pokemon({ flavor_text: "It hums." })], { set: "mine" });
    expect(report).toMatchObject({ updated: ["tst/en-US/001"], conflicts: { length: 1 } });
    expect(space.json(FILE).artists).toEqual(artists);
  });

  test("that was merged away does not come back", async () => {
    const space = dataset({ "tst/en-US/001": card, "mine/en-US/001": pokemon() });
    await dedupe({ root: space.root, write: true });
    expect(await space.import([pokemon()], { set: "mine" })).toMatchObject({ ...QUIET, unchanged: 1 });
  });

  test("gives up its redirect when upstream has a card of its own under that id", async () => {
    const foil = pokemon({ foil: REVERSE });
    const space = dataset({ "tst/en-US/001_ph": imported("tst_1_ph", foil), "tst/en-US/001_ph2": foil });
    await dedupe({ root: space.root, write: true });
    expect((await space.import([imported("tst_1_ph2", foil)])).added).toEqual(["tst/en-US/001_ph2"]);
    expect(await space.findings()).toEqual([]);
  });
});
