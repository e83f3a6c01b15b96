import fc from "fast-check";
import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { fix } from "../../index.js";
import { card, mod, testRule, texts, TOAD, withAbility } from "../../testing/duels.js";
import { workspace } from "../../testing/workspace.js";
import { gameRules } from "../rules.js";
import { duels } from "./index.js";

const running = (code) => withAbility("SPELL", `<RESOLUTION_TIME_ACTION>\n${code}\n</RESOLUTION_TIME_ACTION>`);
const declaring = (encoding, text) => text.replace("?>", ` encoding="${encoding}"?>`);

describe("syntax", () => {
  testRule("syntax", {
    reports: [
      [running("if a < b then Hop() end"), /bare "<" in the Lua in RESOLUTION_TIME_ACTION.*&lt;/, "< b"],
      [running("x = '🐸🐸'\nif a &gt; 1 and a<b then Hop() end"), /bare "<" in the Lua/, "<b then"],
      [running("if a<STEP_UPKEEP>b then end"), /bare "<" in the Lua in/, "<STEP"],
      [running("Say('salt & pepper')"), /bare "&" in the Lua.*&amp;/, "& pepper"],
      [card({ ARTIST: '<ARTIST name="Pen & Ink" />' }), /bare "&".*&amp;/, "& Ink"],
      [card({ ARTIST: '<ARTIST name="Caf&eacute;" />' }), /no entity &eacute;/, "&eacute;"],
      [card({ POWER: '<POWER value="1">' }), /POWER is not closed before <\/CARD_V2>/, "<POWER"],
      [withAbility("SPELL", "<RESOLUTION_TIME_ACTION>Hop()"), /RESOLUTION_TIME_ACTION is not closed/, "<RESOLUTION"],
      [card({ POWER: '<POWER value="1 />' }), /tag POWER is not well-formed/, "<POWER"],
      [card({ POWER: "<POWER value=“1” />" }), /straight quotes/, "“1”"],
      [card({ POWER: '<POWER value="1" value="2" />' }), /value is given twice/, 'value="2"'],
      [card({ body: "<!-- Hop() -- twice -->" }), /comment cannot hold "--"/, "-- twice"],
      [card({ body: "<!-- to do" }), /comment is not closed/, "<!--"],
      [card().replace("]]>", "]>"), /CDATA section is not closed/, "<![CDATA[Moss"],
      [
        card({ body: `<FLAVOURTEXT>${texts({ "en-US": "Hop" })}</FLAVOURTEXT>` }).replace("]]>", ""),
        /swallows/,
        "<![CDATA[Moss",
      ],
      [card().replaceAll("CARD_V2", "CARD_V1"), /outermost tag is CARD_V1/, "<CARD_V1"],
      [card({ body: "\u001A" }), /does not allow the character/, "\u001A"],
      [card().slice(0, 200), /ends before <\/CARD_V2>. It may have been cut short/, ""],
      [card() + card().replace(/.*\n/, ""), /holds one card/, "<CARD_V2"],
      [card({ body: "\n<<<<<<< ours\n" }), /merge conflict/, "<<<<<<<"],
      [card({ body: "<A>".repeat(100) + "</A>".repeat(100) }), /nested more than 64 deep/, "<?xml"],
      [card({ body: "<A>".repeat(100_000) }), /nested more than/, "<?xml"],
      [
        card().replace("\n", '\n<!DOCTYPE a [<!ENTITY b SYSTEM "set.json">]>\n').replace("Cardstock", "&b;"),
        /DOCTYPE, which is refused/,
        "<!DOCTYPE",
      ],
      ["<DECK />", /holds DECK, not a card/, "<DECK"],
      ["", /is empty/, ""],
      [`\n ${card()}`, /space before the XML declaration/, ""],
    ],
    allows: {
      "no declaration": card().replace(/.*\n/, "\n"),
      "a comment that mentions a DOCTYPE": card().replace("\n", "\n<!-- no <!DOCTYPE here -->\n"),
      "text outside CDATA": card().replace("<![CDATA[Moss Toad]]>", "Moss&#32;Toad"),
    },
    repairs: [[`\n ${card()}`, card()]],
  });
});

describe("a file as people save it", () => {
  const french = withAbility("STATIC", texts({ "en-US": "It’s a hop.", "fr-FR": "Ça saute." }));
  const chinese = withAbility("STATIC", texts({ "en-US": "Hop", "zh-CN": "跳跃" }));
  test.each([
    ["UTF-8 with a BOM", Buffer.from(`\uFEFF${french}`), french],
    ["UTF-16", iconv.encode(`\uFEFF${declaring("utf-16", french)}`, "utf-16le"), declaring("UTF-8", french)],
    ["Windows-1252", iconv.encode(french, "windows-1252"), french],
    ["a declared GBK", iconv.encode(declaring("GBK", chinese), "gbk"), declaring("UTF-8", chinese)],
    ["UTF-8 that claims otherwise", declaring("ISO-8859-1", french), declaring("UTF-8", french)],
  ])("in %s gets one finding, and is fixed without loss", async (_name, saved, clean) => {
    const space = mod(saved);
    expect(await space.findings()).toMatchObject([{ rule: "encoding", fixable: true }]);
    await fix({ root: space.root });
    expect(space.read(TOAD)).toBe(clean);
  });

  test("is read in its declared encoding, even with a blank line before the declaration", async () => {
    const space = mod(iconv.encode(`\r\n${declaring("GBK", chinese)}`, "gbk"));
    await fix({ root: space.root });
    expect(space.read(TOAD)).toBe(declaring("UTF-8", chinese));
  });

  test.each(["cp936", "ISO-2022-KR"])("that declares the unknown %s is not guessed at", async (name) => {
    expect(await mod(iconv.encode(declaring(name, chinese), "gbk")).findings()).toMatchObject([
      { rule: "encoding", message: expect.stringContaining(`"${name}"`) },
    ]);
  });

  test("in two encodings is left alone, whatever it declares", async () => {
    const saved = Buffer.concat([Buffer.from(declaring("ISO-8859-15", french)), Buffer.from("<!-- é -->", "latin1")]);
    const space = mod(saved);
    await fix({ root: space.root });
    expect(await space.findings()).toMatchObject([{ rule: "encoding", message: expect.stringMatching(/mix of/) }]);
  });

  test("keeps its places when space stands before its declaration", async () => {
    const findings = await mod(`\n\n${card({ RARITY: '<RARITY metaname="P" />' })}`).findings();
    expect(findings).toMatchObject([{ rule: "syntax" }, { rule: "attribute-value", line: 16, column: 20 }]);
  });

  test("is read as a Duels card in a set that has no set.json", async () => {
    expect(await workspace({ [TOAD]: card() }).findings()).toMatchObject([
      { rule: "set-info", hint: expect.stringContaining('"format": "duels"') },
    ]);
  });
});

test("fix makes every edit of a card, even where one changes the path to the next", async () => {
  const twice = (code) => withAbility("STATIC", [texts({ [code]: "Hop" }), texts({ [code]: "Skip" })]);
  const space = mod(twice("en-us"));
  await fix({ root: space.root });
  expect(space.read(TOAD)).toBe(twice("en-US"));
});

test("any slip of the keyboard gives a card or one problem within the file, and no rule fails on it", () => {
  const text = running("if a &lt; b then Hop('x') end <!-- c -->");
  const slip = fc.tuple(fc.nat(text.length), fc.nat(6), fc.constantFrom(..."<>&\"'/=!-[]; \n🐸", "", "]]>", "<A>"));
  fc.assert(
    fc.property(fc.array(slip, { minLength: 1, maxLength: 3 }), (slips) => {
      const edited = slips
        .reduce((all, [at, cut, put]) => all.slice(0, at) + put + all.slice(at + cut), text)
        .toWellFormed();
      const { value, problems } = duels.files.parse(edited);
      const file = { path: TOAD, set: "tst", name: "MOSS_TOAD_1" };
      const rules = value ? gameRules.duels.filter(({ scope }) => scope === "file") : [];
      if (!value) expect(problems).toHaveLength(1);
      for (const { line, column } of [...problems, ...rules.flatMap((rule) => rule.check(value, file, { info: {} }))]) {
        expect(column).toBeGreaterThan(0);
        expect(column - 1).toBeLessThanOrEqual(edited.split("\n")[line - 1].length);
      }
    }),
    { seed: 4, numRuns: 2000 },
  );
});
