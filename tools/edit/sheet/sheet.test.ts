import { parse } from "csv-parse/sync";
import { stringify } from "csv-stringify/sync";
import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { BadSheetError, editCard, editFromSheet, sheet } from "../../index.js";
import { attack, credit, imported, inLanguage, pokemon } from "../../testing/cards.js";
import { card } from "../../testing/duels.js";
import { mossmites } from "../../testing/history.js";
import { dataset, workspace } from "../../testing/workspace.js";

const [EN, FR] = ["tst/en-US/001", "tst/fr-FR/001"];
const PRINTED = {
  artists: credit("Cardstock"),
  flavor_text: "It naps.",
  copyright: { text: "©2026 Cardstock", year: 2026 },
};
const cards = (more = {}) => workspace({ "cards/tst/set.json": { format: "pokemon" }, ...mossmites(PRINTED), ...more });
const withCard = (changes) =>
  workspace({ "cards/tst/set.json": { format: "pokemon" }, [`cards/${EN}.json`]: pokemon(changes) });
const names = (report) => report.changed.map(({ id }) => id.slice("tst/".length)).sort();

async function rowsOf(space, options = {}) {
  return parse((await sheet({ root: space.root, sets: ["tst"], ...options })).csv, { bom: true, columns: true });
}

/** The rows with some cells changed, by id, as a file. */
const saved = (rows, changes = {}, options = {}) =>
  stringify(
    rows.map((row) => ({ ...row, ...changes[row.id] })),
    { header: true, ...options },
  );

const apply = (space, content, options) =>
  editFromSheet({ root: space.root, from: { file: "s.csv", bytes: Buffer.from(content) }, ...options });

describe("a sheet", () => {
  test("has a row for each printing and language, and columns named as in edit", async () => {
    const rows = await rowsOf(cards(), { fields: ["HP", "artists", "weakness"] });
    expect(Object.keys(rows[0])).toEqual([
      "id",
      "name",
      "hp",
      "artists",
      "weakness.types",
      "weakness.operator",
      "weakness.amount",
      "fingerprint",
    ]);
    expect(rows).toMatchObject([
      { id: EN, hp: "60", artists: "Cardstock" },
      { id: FR, hp: "60" },
    ]);
  });

  test("keeps the rows that lack a field, and names the foil that does", async () => {
    const space = cards();
    await editCard({ root: space.root, id: `${FR}_ph`, edits: ["artists=null"], only: true });
    expect(await rowsOf(space, { fields: ["artists"], missing: true })).toMatchObject([{ id: `${FR}_ph` }]);
    expect(await rowsOf(space, { missing: true })).toMatchObject([{ id: `${FR}_ph`, artists: "" }]);
    expect(await rowsOf(space, { missing: true, lang: ["en"] })).toEqual([]);
  });

  test("lists what the sources say, with the scan", async () => {
    const space = cards({
      "cards/tst/upstream.json": {
        formatVersion: 2,
        entries: { "printings 001": { disagreements: [{ field: "hp", values: { pokemontcg: "60", tcgdex: "70" } }] } },
      },
      "cards/tst/links.json": { printings: { "001": { image_large: "https://scans.example/1.png" } } },
    });
    const rows = await rowsOf(space, { rule: "sources-disagree" });
    expect(rows).toMatchObject([{ id: EN, hp: "60", "source: pokemon-tcg-data": "60", "source: TCGdex": "70" }]);
    expect(rows[0].scan).toMatch(/^https:/);
    expect(await apply(space, saved(rows, { [EN]: { hp: "70" } }))).toMatchObject({
      notes: [],
      changed: { length: 4 },
    });
    expect(await rowsOf(space, { rule: "sources-disagree" })).toEqual([]);
  });

  test.each(["=1+1", "+A1", "-2", "@SUM(A1)", "'=x", "'1 more", "a;=b"])(
    "keeps %j as text, both ways",
    async (name) => {
      const space = withCard({ name });
      const { csv } = await sheet({ root: space.root, sets: ["tst"] });
      expect(
        parse(csv, { delimiter: [",", ";"] })
          .flat()
          .filter((cell) => /^[=+\-@]/.test(cell)),
      ).toEqual([]);
      expect(await apply(space, csv)).toMatchObject({ changed: [], damaged: [], conflicts: [] });
    },
  );

  test.each([
    [{ sets: ["tts"] }, /No set/],
    [{ lang: ["ja"] }, /No language/],
    [{ fields: ["artist"] }, /Did you mean "artists"/],
    [{ rule: "source-disagree" }, /Did you mean sources-disagree/],
  ])("refuses %j", (options, message) => expect(rowsOf(cards(), options)).rejects.toThrow(message));
});

describe("applying a sheet", () => {
  test("takes each changed cell to the files that edit would reach", async () => {
    const space = cards();
    const content = saved(await rowsOf(space), {
      [EN]: { hp: "70.0", name: "" },
      [FR]: { artists: "Cardstock, Cardstock\u00A0Studio", flavor_text: "null" },
    });
    const before = space.snapshot();
    expect(names(await apply(space, content, { dryRun: true }))).toHaveLength(4);
    expect(space.snapshot()).toEqual(before);

    await apply(space, content);
    const artists = { text: "Illus. Cardstock + Cardstock Studio", list: ["Cardstock", "Cardstock Studio"] };
    expect(space.json(`cards/${FR}_ph.json`)).toMatchObject({ hp: 70, artists });
    expect(space.json(`cards/${FR}_ph.json`).flavor_text).toBeUndefined();
    expect(space.json(`cards/${EN}.json`)).toEqual(pokemon({ ...PRINTED, hp: 70 }));
    expect(await apply(space, content)).toMatchObject({ changed: [], conflicts: [] });
  });

  test("never takes back a newer correction, and reports a field that both changed", async () => {
    const space = cards();
    const rows = await rowsOf(space);
    await editCard({ root: space.root, id: EN, edits: ["hp=70", "retreat=3"] });
    await editCard({ root: space.root, id: `${EN}_ph`, edits: ["flavor_text=Newer."], only: true });
    space.write({ "s.csv": saved(rows, { [EN]: { retreat: "2", name: "Mossmight", flavor_text: "Older." } }) });
    const { status, stdout } = await space.run(["edit", "--from", "s.csv"]);
    expect(status).toBe(1);
    expect(stdout).toMatch(/row 2, column retreat +conflict[^]*sheet has "2", and the card keeps "3"/);
    expect(space.json(`cards/${EN}_ph.json`)).toMatchObject({
      hp: 70,
      retreat: 3,
      name: "Mossmight",
      flavor_text: "Newer.",
    });
  });

  test("is stopped by a broken file only if its row was changed", async () => {
    const space = cards();
    const rows = await rowsOf(space);
    space.write({ [`cards/${FR}.json`]: "{" });
    expect((await sheet({ root: space.root, sets: ["tst"] })).unreadable).toEqual([`cards/${FR}.json`]);
    await expect(apply(space, saved(rows, { [FR]: { name: "Autre" } }))).rejects.toThrow(/row 3, .*001.json:1/);
    expect(names(await apply(space, saved(rows, { [EN]: { name: "Other" } })))).toHaveLength(2);
  });

  test("does not edit the entry that has taken the place of another", async () => {
    const space = withCard({ text: [attack(), attack({ name: "Second" })] });
    const rows = await rowsOf(space);
    await editCard({ root: space.root, id: EN, edits: ["text.0=null"] });
    const report = await apply(space, saved(rows, { [EN]: { "text.0.damage.amount": "90" } }));
    expect(report).toMatchObject({ changed: [], conflicts: [{ column: "text.0.damage.amount" }] });
  });

  test("tells attacks that traded places from one whose name was corrected", async () => {
    const text = [attack(), attack({ name: "Second" })];
    const space = withCard({ text });
    const content = saved(await rowsOf(space), { [EN]: { "text.0.cost": "Fire Colorless" } });
    space.write({ [`cards/${EN}.json`]: pokemon({ text: text.toReversed() }) });
    expect((await apply(space, content)).conflicts).toHaveLength(1);
    space.write({ [`cards/${EN}.json`]: pokemon({ text: [attack({ name: "Nibbler" }), text[1]] }) });
    await apply(space, content);
    expect(space.json(`cards/${EN}.json`).text[0]).toMatchObject({ name: "Nibbler", cost: ["FIRE", "COLORLESS"] });
  });

  test("removes an entry whose cells are all null, and no second one when it is applied again", async () => {
    const space = withCard({ text: [attack(), attack({ name: "Second" }), attack({ name: "Third" })] }).commit();
    const rows = await rowsOf(space);
    const nulls = Object.fromEntries(["kind", "name", "cost", "damage.amount"].map((key) => [`text.0.${key}`, "null"]));
    const content = saved(rows, { [EN]: nulls });
    for (const again of [content, content, `id,text.0\n${EN},null`]) await apply(space, again);
    expect(space.json(`cards/${EN}.json`).text.map(({ name }) => name)).toEqual(["Second", "Third"]);
  });

  test("refuses a row whose id was changed to that of another card", async () => {
    const space = cards();
    const [row] = await rowsOf(space, { fields: ["artists"] });
    await expect(apply(space, saved([{ ...row, id: FR }]))).rejects.toThrow(/made for another card/);
    await expect(apply(space, `id,from,hp\n${FR},${EN},70`)).rejects.toThrow(/exists already/);
    await editCard({ root: space.root, id: EN, edits: ["name=Newer"] });
    expect(await apply(space, saved([{ ...row, id: "TST/en-us/1" }]))).toMatchObject({ changed: [], conflicts: [] });
  });

  test("takes a plainer character for an edit in a sheet that is in Unicode", async () => {
    const space = withCard({ name: "Mōssmite" });
    const content = saved(await rowsOf(space, { fields: ["name"] }), { [EN]: { name: "Mossmite" } });
    expect((await apply(space, content)).damaged).toHaveLength(1);
    expect((await apply(space, `\uFEFF${content}`)).changed).toHaveLength(1);
  });

  test("without fingerprints, takes back neither a committed correction nor one of an imported card", async () => {
    const space = workspace();
    await space.import([imported("tst_1")]);
    const [{ id }] = await rowsOf(space);
    await editCard({ root: space.root, id, edits: ["hp=70"] });
    space.commit();
    await editCard({ root: space.root, id, edits: ["hp=80"] });
    for (const hp of [60, 70])
      expect(await apply(space, `id,hp\n${id},${hp}`)).toMatchObject({ changed: [], conflicts: [{ held: "80" }] });
    expect((await apply(space, `id,hp\n${id},90`)).changed).toHaveLength(1);
    await space.import([imported("tst_1", pokemon({ retreat: 4 }))]);
    expect(space.json(`cards/${id}.json`)).toMatchObject({ hp: 90, retreat: 4 });
  });

  test("names every bad row by its column, and changes nothing", async () => {
    const space = cards();
    const before = space.snapshot();
    const content = `A title\nid,HP,name,types\n${EN},70,,\n\n${FR},80,,\n${FR},,,GRAS\ntst/en-US/009,,Lone,\n,70,,\n${EN},,#NAME?,`;
    const error = await apply(space, content).catch((it) => it);
    expect(error).toBeInstanceOf(BadSheetError);
    expect(error.cells.map(({ row, column, message }) => `${row} ${column} ${message}`)).toEqual([
      expect.stringMatching(/^5 HP Row 3 gives/),
      expect.stringMatching(/^6 types .*GRASS/),
      expect.stringMatching(/^7 id There is no card tst\/en-US\/009 yet/),
      expect.stringMatching(/^8 id /),
      expect.stringMatching(/^9 name .*spreadsheet's error/),
    ]);
    const { status, stderr } = await space.run(["edit", "--from", "-"], { input: content });
    expect({ status, lines: stderr.trim().split("\n").length }).toEqual({ status: 2, lines: 6 });
    expect(space.snapshot()).toEqual(before);
  });

  const CHANGE = { [FR]: { name: "Mousse; d'été" } };
  test.each([
    [
      "semicolons in Windows-1252",
      (rows) => iconv.encode(saved(rows, CHANGE, { delimiter: ";", record_delimiter: "\r\n" }), "windows-1252"),
    ],
    ["tabs in UTF-16", (rows) => iconv.encode(saved(rows, CHANGE, { delimiter: "\t" }), "utf16le", { addBOM: true })],
    [
      "a title and empty rows",
      (rows) => `sep=,\nMy "cards", by id\n,,\n${saved(rows, CHANGE).replaceAll("\n", "\n\n")},,\nThe end\n`,
    ],
    ["headers in capitals", (rows) => saved(rows, CHANGE).replace(/.*/, (header) => header.toUpperCase())],
    [
      "other columns",
      (rows) =>
        saved(
          rows.map((row) => ({ ...row, Notes: "Seen" })),
          CHANGE,
          { columns: ["Notes", "fingerprint", "name", "id"] },
        ),
    ],
  ])("reads %s", async (_, save) => {
    const space = cards();
    const { changed } = await apply(space, save(await rowsOf(space)));
    expect(changed.map(({ id, fields }) => [id, fields.map(({ after }) => after)])).toEqual(
      [FR, `${FR}_ph`].map((id) => [id, ["Mousse; d'été"]]),
    );
  });

  const NUMBERED = {
    name: "Mossmite♀",
    collector_number: { full: "1/12", numerator: "001", denominator: "012", numeric: 1 },
  };
  test.each([
    ...["12-Jan", "Jan-12", "01/12/26", "2026-01-12", "01. Dez", "46034", "01/12", "0.0833333"].map((it) => [
      "collector_number",
      it,
    ]),
    ["collector_number.numerator", "1"],
    ["collector_number.denominator", "12.00"],
    ["name", "Mossmite?"],
    ["name", "Mossmiteâ™€"],
  ])("takes %s as %j for damage", async (field, cell) => {
    const space = withCard(NUMBERED);
    const report = await apply(space, saved(await rowsOf(space, { fields: [field] }), { [EN]: { [field]: cell } }));
    expect(report).toMatchObject({ changed: [], damaged: [{ row: 2, column: field, cell }] });
  });

  test.each([
    ["PK\x03\x04", /Save it as CSV/],
    ["name,hp\nA,1", /no header row/],
    [`id,hitpoints\n${EN},70`, /"hitpoints" is no field/],
    [`id,hp,artist\n${EN},70,Cardstock`, /Name it "artists"/],
    [`id,artists\n${EN},-`, /does not name artists/],
    [`id,hp,HP\n${EN},70,80`, /Column B is "hp" already/],
    [`id,name\n${EN},One, two`, /row 2, column C: .*more cells/],
    [`id,name\n${EN},"One\n${FR},Two`, /row 2: .*quote/],
    [`id,name\n${EN},Mossmight?`, /question mark/],
    [`id,name\n${EN},3-Mar`, /looks like a date/],
    [`id,collector_number.denominator\n${EN},13`, /lost its zeros/],
  ])("refuses %j", (content, message) => expect(apply(withCard(NUMBERED), content)).rejects.toThrow(message));

  test("makes cards of rows with a new id", async () => {
    const space = cards();
    const report = await apply(
      space,
      [
        "id,from,name,stage,hp,types,text.0.name,text.0.cost,text.0.damage.amount,collector_number.numerator,stamps,retreat,copyright",
        'promo/en-US/1,,Inkling,BASIC,50,WATER,Drip,"WATER, COLORLESS",10,1,,0,©2026 Cardstock',
        "promo/en-US/1_moss-fair,,,,,,,,,,moss-fair",
        `promo/en-US/2,${EN},,,,,,,,,`,
      ].join("\n"),
      { declare: true },
    );
    expect(report.added.map(({ id }) => id)).toEqual([
      "promo/en-US/001",
      "promo/en-US/001_moss-fair",
      "promo/en-US/002",
    ]);
    expect(report.notes).toEqual([expect.stringContaining("The set promo is new")]);
    expect(space.json("cards/promo/en-US/001_moss-fair.json")).toMatchObject({
      card_type: "POKEMON",
      stamps: ["MOSS_FAIR"],
      collector_number: { numerator: "001" },
      text: [{ kind: "ATTACK", name: "Drip", cost: ["WATER", "COLORLESS"] }],
    });
    expect((await space.findings()).filter(({ severity }) => severity === "error")).toEqual([]);
  });

  test("makes a card of a row that was copied, and does not bring back one that was removed", async () => {
    const space = cards().commit();
    const rows = await rowsOf(space);
    space.commit({ "cards/tst/fr-FR": null });
    const copy = { ...rows[0], id: "tst/en-US/002", name: "Twin", collector_number: "002/010" };
    const report = await apply(space, saved([...rows, copy]));
    expect(report).toMatchObject({ added: [{ id: copy.id }], notes: [expect.stringContaining("has been removed")] });
  });

  test("copies nothing for a new Duels card, and removes a tag whose value is null", async () => {
    const space = workspace({ "cards/tst/set.json": { format: "duels" } });
    const header = "id,TITLE.en-US,MULTIVERSEID,ARTID,ARTIST,CASTING_COST,RARITY,EXPANSION,TYPE,SUB_TYPE";
    await apply(space, `${header}\ntst/mul/A_1,Toad's Épée,1,1,Cardstock,{1},C,TST,Artifact,Equipment`);
    await apply(space, "id,SUB_TYPE\ntst/mul/A_1,null");
    expect(space.read("cards/tst/mul/A_1.xml")).toMatch(/CARDNAME text="TOADS_EPEE"(?![^]*SUB_TYPE)/);
  });

  test("translates a Duels card, and leaves the rest of its file", async () => {
    const space = workspace({
      "cards/tst/set.json": { format: "duels" },
      "cards/tst/mul/A_1.xml": card({ name: "A_1" }),
    });
    const before = space.read("cards/tst/mul/A_1.xml");
    const rows = await rowsOf(space, { fields: ["title", "power"], lang: ["ko"], missing: true });
    expect(Object.keys(rows[0])).toEqual(["id", "TITLE.en-US", "TITLE.ko-KR", "POWER.value", "fingerprint"]);
    await apply(
      space,
      saved(rows, { [rows[0].id]: { "TITLE.ko-KR": "종이 & 먹" } }).replace("TITLE.ko-KR", "title.KO-kr"),
    );
    expect(space.read("cards/tst/mul/A_1.xml").replace(/\n.*ko-KR.*종이 & 먹.*/, "")).toBe(before);
    expect(await rowsOf(space, { fields: ["TITLE"], lang: ["ko"], missing: true })).toEqual([]);
  });
});

describe.each([
  ["en-US", "A Pokémon naps."],
  ["en-US", "It’s asleep."],
  ["fr-FR", "Il dort à midi."],
  ["de-DE", "Es schläft."],
  ["de-DE", "Es ist große."],
  ["es-ES", "Guarda Energía."],
  ["es-ES", "No hace daño."],
  ["it-IT", "Non dorme più."],
  ["pt-BR", "Ele não dorme."],
])("accents that are newly typed in %s, as in %j,", (lang, flavor_text) => {
  async function savedIn(encoding) {
    const id = `tst/${lang}/001`;
    const space = dataset({ [id]: pokemon({ ...inLanguage(lang), flavor_text: "Zzz." }) });
    const text = saved(await rowsOf(space, { fields: ["flavor_text"] }), { [id]: { flavor_text } });
    return apply(space, iconv.encode(text, encoding)).then(() => space.json(`cards/${id}.json`).flavor_text);
  }

  test("are read from Windows-1252", async () => {
    expect(await savedIn("windows-1252")).toBe(flavor_text);
  });

  const canHold = (encoding) => iconv.decode(iconv.encode(flavor_text, encoding), encoding) === flavor_text;
  test.each(["macintosh", "cp850"].filter(canHold))("are refused in %s", async (encoding) => {
    await expect(savedIn(encoding)).rejects.toThrow(/^s.csv, line 2: .* Macintosh or MS-DOS CSV.* UTF-8/);
  });
});
