import { describe, expect, test } from "vitest";
import { editCard, UsageError } from "../index.js";
import { attack, EFFECT, inLanguage, pokemon } from "../testing/cards.js";
import { card, texts, withAbility } from "../testing/duels.js";
import { mossmites } from "../testing/history.js";
import { pretty, workspace } from "../testing/workspace.js";

const ID = "tst/en-US/001";
const ALL = ["en-US/001", "en-US/001_ph", "fr-FR/001", "fr-FR/001_ph"];
const cards = (more = {}) => workspace({ "cards/tst/set.json": { format: "pokemon" }, ...mossmites(), ...more });
const edit = (space, edits, options) => editCard({ root: space.root, id: ID, edits: [edits].flat(), ...options });
const names = (report) => report.changed.map(({ id }) => id.slice("tst/".length));

describe("a Pokémon card", () => {
  test.each([
    ["hp=70", { hp: 70 }, 4],
    ["text[0].damage.amount=30", { text: [attack({ damage: { amount: 30 } })] }, 4],
    ["text.0.damage.suffix=x", { text: [attack({ damage: { amount: 20, suffix: "×" } })] }, 4],
    ["text.0.cost=FIRE, COLORLESS", { text: [attack({ cost: ["FIRE", "COLORLESS"] })] }, 4],
    ["weakness=null", { weakness: undefined }, 4],
    [
      "artists=Cardstock; Cardstock Studio",
      { artists: { text: "Illus. Cardstock + Cardstock Studio", list: ["Cardstock", "Cardstock Studio"] } },
      2,
    ],
    ["artists=Illustr. Cardstock", { artists: { text: "Illustr. Cardstock", list: ["Cardstock"] } }, 2],
    ['artists=["Cardstock, Ltd"]', { artists: { text: "Illus. Cardstock, Ltd", list: ["Cardstock, Ltd"] } }, 2],
    ["copyright=©2025, 2026 Cardstock", { copyright: { text: "©2025, 2026 Cardstock", year: 2026 } }, 2],
    ["collector_number=1/12", { collector_number: { full: "1/12", numerator: "1", denominator: "12", numeric: 1 } }, 4],
    ["name=007", { name: "007" }, 2],
    ["text.0.text=a = b\\nc", { text: [attack({ text: "a = b\nc" })] }, 2],
    [
      ["text.1.kind=ATTACK", "text.1.name=Nap", "text.1.cost=FREE", "text.1.text=Sleep."],
      { text: [attack(), attack({ name: "Nap", cost: ["FREE"], text: "Sleep.", damage: undefined })] },
      2,
    ],
    ['foil={"type":"COSMOS","mask":"HOLO"}', { foil: { type: "COSMOS", mask: "HOLO" } }, 1],
  ])("takes %j to the files that share it", async (edits, changes, reach) => {
    const space = cards();
    expect(names(await edit(space, edits))).toEqual(ALL.slice(0, reach));
    expect(space.read(`cards/${ID}.json`)).toBe(pretty(pokemon(changes)));
  });

  test("starts a list with its first item", async () => {
    const space = cards();
    await edit(space, "stamps.0=PRE_RELEASE");
    expect(space.json(`cards/${ID}.json`).stamps).toEqual(["PRE_RELEASE"]);
  });

  test.each([
    [{ only: true }, ["en-US/001"]],
    [{ only: ["fr"] }, ALL.slice(2)],
    [{ only: ["1_ph", "tst/en-US/001"] }, ["en-US/001", "en-US/001_ph", "fr-FR/001_ph"]],
    [{ id: "tst/1" }, ALL],
    [{ id: "cards/tst/fr-FR/001.json" }, ALL],
  ])("is chosen by %j", async (options, changed) => {
    expect(names(await edit(cards(), "hp=70", options))).toEqual(changed);
  });

  test.each([
    [["retreat=2", "hp=many"], {}, /"hp" must be a whole number/],
    ["types=GRAS", {}, /Did you mean "GRASS"/],
    ["hp=", {}, /"hp" is missing/],
    ["stage=STAGE1", {}, /"stage_text" is missing/],
    ["hitpoints=70", {}, /no "hitpoints"/],
    ["__proto__.hp=1", {}, /no "__proto__"/],
    ["text.4.name=Far", {}, /list of 1 item/],
    ["weakness={broken", {}, /is not JSON/],
    ["text.0.damage=30", {}, /Set text.0.damage.amount/],
    ["lang=it-IT", {}, /cardstock move/],
    ["seventy", {}, /not a field=value/],
    ["name=Which", { id: "tst/001" }, /belongs to one language/],
    ["hp=70", { only: ["de-DE"] }, /No variant of this card is "de-DE"/],
    ["hp=70", { id: "tts/en-US/001" }, /no set "tts"/],
  ])("refuses %j with %j, and changes nothing", async (edits, options, message) => {
    const space = cards();
    const before = space.snapshot();
    const error = await edit(space, edits, options).catch((caught) => caught);
    expect([error instanceof UsageError, error.message]).toEqual([true, expect.stringMatching(message)]);
    expect(space.snapshot()).toEqual(before);
  });

  test("finds the same attack under an effect, and skips a card whose attacks do not line up", async () => {
    const french = (...text) => pokemon({ ...inLanguage("fr-FR"), text });
    const space = cards({
      "cards/tst/fr-FR/001.json": french(EFFECT, attack()),
      "cards/tst/fr-FR/001_ph.json": french(attack(), attack()),
    });
    expect((await edit(space, "text.0.damage.amount=30")).skipped).toMatchObject([{ id: "tst/fr-FR/001_ph" }]);
    expect(space.json("cards/tst/fr-FR/001.json").text).toEqual([EFFECT, attack({ damage: { amount: 30 } })]);
  });

  test("leaves an accepted misprint and another card of the same number alone", async () => {
    const accepted = [{ card: "fr-FR/001", rule: "foils-agree", field: "hp", value: 600, reason: "A misprint." }];
    const space = cards({
      "cards/tst/set.json": { format: "pokemon", accepted, distinct: [{ card: "001_other", reason: "Another." }] },
      "cards/tst/fr-FR/001.json": pokemon({ ...inLanguage("fr-FR"), hp: 600 }),
      "cards/tst/en-US/001_other.json": pokemon({ name: "Fernling" }),
    });
    const report = await edit(space, "hp=70");
    expect([names(report), report.skipped.length]).toEqual([ALL.toSpliced(2, 1), 2]);
    space.write({ "cards/tst/set.json": "{" });
    await expect(edit(space, "hp=80")).rejects.toThrow(/set.json:1/);
  });

  test("skips a foil that differs, where removing and adding entries twice would not end the same", async () => {
    const [gnaw, nap] = [attack({ name: "Gnaw" }), attack({ name: "Nap" })];
    const space = cards({
      ...mossmites({ text: [attack(), gnaw] }),
      "cards/tst/en-US/001_ph.json": pokemon({ text: [attack(), attack({ name: "Gnash" })] }),
    });
    const report = await edit(space, ["text.0=null", `text.1=${JSON.stringify(nap)}`]);
    expect([names(report), report.skipped[0].reason]).toEqual([
      ["en-US/001"],
      expect.stringMatching(/separate commands/),
    ]);
  });

  test("that is broken can be mended one field at a time", async () => {
    const space = cards({ [`cards/${ID}.json`]: { ...pokemon({ hp: "60", retreat: -1 }), mood: "sleepy" } });
    for (const one of ["hp=60", "mood=null", "retreat=1"]) await edit(space, one);
    expect(await space.findings()).toEqual([]);
  });

  test("is listed by the command, with what the edit has led to", async () => {
    const space = cards();
    expect((await space.run(["edit", ID, "hp=70", "--dry-run"])).stdout).toMatch(
      /fr-FR.001_ph.json\n {2}- hp: 60\n {2}\+ hp: 70\n\nWould change 4/,
    );
    expect(await space.run(["edit", ID, "--only", "hp=70"])).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/Changed 1 file[^]*foils-agree/),
    });
  });
});

describe("a Duels card", () => {
  const FILE = "cards/tst/mul/MOSS_TOAD_1.xml";
  const lua = (code) => withAbility("SPELL", `<RESOLUTION_TIME_ACTION>${code}</RESOLUTION_TIME_ACTION>`);
  async function edited(text, edits) {
    const space = workspace({ "cards/tst/set.json": { format: "duels" }, [FILE]: text });
    await edit(space, edits, { id: "tst/MOSS_TOAD_1" });
    return space.read(FILE);
  }
  const title = (byLanguage) => `<TITLE>\n    ${texts(byLanguage)}\n  </TITLE>`;

  test.each([
    ["POWER.value=3", card({ POWER: '<POWER value="3" />' })],
    ['ARTIST=A & "B"', card({ ARTIST: '<ARTIST name="A &#38; &#34;B&#34;" />' })],
    ["CASTING_COST.cost=", card({ CASTING_COST: '<CASTING_COST cost="" />' })],
    [
      ["TITLE.ja-JP=蛙", "TITLE.fr=<Crapaud>"],
      card({ TITLE: title({ "en-US": "Moss Toad", "fr-FR": "<Crapaud>", "jp-JA": "蛙" }) }),
    ],
    ["SUB_TYPE.metaname=Frog", card({ TYPE: '<TYPE metaname="Creature" />\n  <SUB_TYPE metaname="Frog" />' })],
    ["TOKEN=true", card({ body: "<TOKEN />" })],
    [
      ["TYPE=Artifact", "POWER=null", "TOUGHNESS=null"],
      card({ TYPE: '<TYPE metaname="Artifact" />', POWER: "", TOUGHNESS: "" }),
    ],
    ["SPELL_ABILITY.RESOLUTION_TIME_ACTION=return 1 < 2", lua("return 1 &lt; 2")],
  ])("takes %j, and keeps every other character", async (edits, expected) => {
    expect(await edited(card(), edits)).toBe(expected);
  });

  test.each([
    ["POWER.value=big", /not a power/],
    ["POWR.value=1", /Did you mean POWER/],
    ["TITLE=Toad", /TITLE.en-US/],
    ["TYPE#3.metaname=Land", /would be TYPE#2/],
    ["RARITY=null", /has no RARITY/],
    ["TITLE.en-US=\u0007", /control character/],
    ["SPELL_ABILITY.RESOLUTION_TIME_ACTION=if then", /does not parse/],
    ["FILENAME.text=OTHER", /cardstock move/],
  ])("refuses %j", async (edits, message) => {
    await expect(edited(lua("return"), edits)).rejects.toThrow(message);
  });
});
