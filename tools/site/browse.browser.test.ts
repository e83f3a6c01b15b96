import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { browsing, expectCards, expectTexts, hashOf } from "../testing/browser.js";
import { attack, energy, imported, inLanguage, number, pokemon, REVERSE, trainer } from "../testing/cards.js";
import { card, texts } from "../testing/duels.js";
import { REPOSITORY } from "../testing/workspace.js";

const numbered = (at, changes) => pokemon({ collector_number: number(at), ...changes });
const french = {
  ...inLanguage("fr-FR"),
  name: "Éphémousse",
  text: [attack({ name: "Grignotage", text: "Cœur de pierre {G}." })],
};
const mossmite = { text: [attack({ text: "Tuck a {G} Energy  under a pebble." })] };
const many = Array.from({ length: 50 }, (_, at) => [
  `cards/big/fr-FR/${number(at + 1).numerator}.json`,
  numbered(at + 1, { lang: "fr-FR", set_icon: "BIG_FR", name: `Galet ${at + 1}` }),
]);

const open = browsing(
  {
    "cards/tst/set.json": {
      format: "pokemon",
      names: { "en-US": "Test Garden" },
      releaseDate: "2026-03-01",
      formerKeys: ["old"],
    },
    "cards/tst/en-US/001.json": imported("tst_1", pokemon(mossmite)),
    "cards/tst/en-US/001_ph.json": pokemon({ ...mossmite, foil: REVERSE }),
    "cards/tst/fr-FR/001.json": pokemon(french),
    "cards/tst/fr-FR/001_ph.json": pokemon({ ...french, foil: REVERSE }),
    "cards/tst/en-US/002.json": numbered(2, {
      name: "Pebble",
      regulation_mark: "I",
      rarity: { designation: "RARE", icon: "SOLID_STAR" },
    }),
    "cards/tst/en-US/003.json": trainer({ collector_number: number(3) }),
    "cards/tst/en-US/004.json": energy({ collector_number: number(4) }),
    "cards/two/set.json": { format: "pokemon" },
    "cards/two/en-US/007.json": numbered(7, { ...mossmite, set_icon: "TWO_EN" }),
    "cards/big/set.json": { format: "pokemon" },
    ...Object.fromEntries(many),
    "cards/mod/set.json": { format: "duels", dialect: "2014" },
    "cards/mod/mul/MOSS_TOAD_1.xml": card({
      TITLE: `<TITLE>${texts({ "en-US": "Moss Toad", "fr-FR": "Crapaud moussu", "jp-JA": "苔（こけ）の蛙(かえる)" })}</TITLE>`,
      CASTING_COST: '<CASTING_COST cost="{2}{G/U}{G/P}" />',
    }),
    "cards/redirects.json": {
      "tst/en-US/099": "tst/en-US/002",
      "tst/en-US/097": "tst/fr-FR/001",
      "gone/en-US/001": "two/en-US/007",
    },
  },
  { repository: "cardstock/cards", branch: "main" },
);

const link = (page, name) => page.getByRole("link", { name, exact: true });
const signsIn = (page, selector) =>
  page.locator(`${selector} .sign`).evaluateAll((signs) => signs.map((sign) => sign.ariaLabel));

describe("search", () => {
  test("follows each key, keeps its state in the address, and is one step in the history", async () => {
    const page = await open("#/coverage");
    await page.getByRole("searchbox").pressSequentially("moss");
    await expectCards(page, "Moss Toad", "Mossmite", "Mossmite");
    await page.keyboard.type(" t");
    await page.keyboard.type("oad");
    await expectCards(page, "Moss Toad");
    expect(hashOf(page)).toBe("#/?q=moss+toad&lang=en-US");

    await page.reload();
    await expectCards(page, "Moss Toad");
    expect(await page.getByRole("searchbox").inputValue()).toBe("moss toad");
    await page.goBack();
    await expectTexts(page, "h1", ["Coverage"]);
  });

  test.each([
    ["names before text", "q=pebble", ["Pebble", "Mossmite", "Mossmite"]],
    ["words in any order", "q=line+tidy", ["Ruler"]],
    ["a name without its accents", "q=EPHEM&lang=fr-FR", ["Éphémousse"]],
    ["text without its ligatures", "q=coeur&lang=fr-FR", ["Éphémousse"]],
    ["Japanese without its readings", "q=の蛙&lang=ja-JP", ["苔の蛙"]],
    ["a name with a slip", "q=pebbel", ["Pebble"]],
    ["a symbol by its name", "q=water+energy", ["Basic  Energy"]],
    ["a code and a number", "q=TST+2", ["Pebble"]],
    ["a line of a deck list", "q=4+Ruler+tst+003", ["Ruler"]],
    ["an id", "q=tst/en-US/003", ["Ruler"]],
    ["a file's path", "q=cards/mod/mul/MOSS_TOAD_1.xml", ["Moss Toad"]],
    ["a symbol in a text by its name", "q=tuck+grass", ["Mossmite", "Mossmite"]],
    ["a number in the chosen set, and not within others", "q=5&set=big&lang=fr-FR", ["Galet 5"]],
    ["a name with its set's code", "q=mossmite+two", ["Mossmite"]],
    ["a code and a number within a filter", "q=TST+2&rarity=Rare", ["Pebble"]],
    ["a number that only another language has", "q=BIG+25", ["Galet 25"]],
  ])("finds %s", async (_what, query, names) => {
    await expectCards(await open(`#/?${query}`), ...names);
  });

  test("looks only in the chosen language, and offers the others", async () => {
    const page = await open("#/?q=grignotage");
    await expectTexts(page, "[role=status]", ["No card in English matches."]);
    await link(page, "French").click();
    await expectCards(page, "Éphémousse");
  });

  test("takes the reader's language if none is chosen", async () => {
    await expectCards(await open("#/?q=crapaud", { locale: "fr-CA" }), "Crapaud moussu");
  });

  test.each([
    ["Game", "duels", ["Moss Toad"]],
    ["Set", "two", ["Mossmite"]],
    ["Type", "Item", ["Ruler"]],
    ["Rarity", "Rare", ["Pebble"]],
    ["Regulation mark", "I", ["Pebble"]],
  ])("filters by %s", async (label, value, names) => {
    const page = await open();
    await page.getByLabel(label, { exact: true }).selectOption(value);
    await expectCards(page, ...names);
    await page.reload();
    await expectCards(page, ...names);
    expect(await page.getByLabel(label, { exact: true }).inputValue()).toBe(value);
  });

  test("works by keyboard alone", async () => {
    const page = await open();
    await page.getByRole("searchbox").waitFor();
    await page.keyboard.press("/");
    await page.keyboard.type("ruler");
    await expectCards(page, "Ruler");
    await page.keyboard.press("Enter");
    await page.keyboard.press("Enter");
    await expectTexts(page, "h1", ["Ruler"]);
    await page.keyboard.press("Tab");
    await expectTexts(page, ":focus", ["Test Garden"]);

    await page.keyboard.press("Tab");
    await page.keyboard.press("Enter");
    await expectTexts(page, "h1", ["Pebble"]);
    await expectTexts(page, ":focus", ["← Previous"]);
    await page.evaluate("history.go(-2)");
    await expectTexts(page, ":focus .caption strong", ["Ruler"]);
  });

  test("holds a number to the filters", async () => {
    await expectTexts(await open("#/?q=TST+2&type=Item"), "[role=status]", ["No card in English matches."]);
  });

  test("keeps the filters that a newly chosen game has", async () => {
    const page = await open("#/?set=tst&type=Creature");
    await page.getByLabel("Game", { exact: true }).selectOption("pokemon");
    await expect.poll(() => hashOf(page)).toBe("#/?set=tst&game=pokemon&lang=en-US");
  });
});

describe("a card's page", () => {
  test("has its face, foils, languages, reprints, findings and source", async () => {
    const page = await open("#/card/tst/en-US/001_ph");
    await expectTexts(page, "h1", ["Mossmite"]);
    expect(await page.title()).toBe("Mossmite · Cardstock");
    expect(await signsIn(page, ".picture")).toEqual(["Grass", "Grass", "Grass", "Fire", "Colorless", "Common"]);
    await expectTexts(page, ".foils strong", ["Normal", "Reverse holo"]);
    await expectTexts(page, ".languages .name", ["Mossmite", "Éphémousse"]);
    await expectTexts(page, ".grid:not(.foils) .muted", ["TWO 7"]);
    expect(await page.locator(".findings li").first().textContent()).toContain("cards/tst/en-US/001_ph.json:");
    await expectTexts(page, ".source .warning", [expect.stringContaining("Energy  under")]);
    expect(JSON.parse(await page.locator(".source").textContent())).toEqual(pokemon({ ...mossmite, foil: REVERSE }));
  });

  test("leads to its file on GitHub, and to the form with its fields filled in", async () => {
    const page = await open("#/card/tst/fr-FR/001_ph");
    expect(await link(page, "Edit on GitHub").getAttribute("href")).toBe(
      "https://github.com/cardstock/cards/edit/main/cards/tst/fr-FR/001_ph.json",
    );
    const report = new URL(await link(page, "Report a mistake").getAttribute("href"));
    const { template, title, ...fields } = Object.fromEntries(report.searchParams);
    expect([report.pathname, title]).toEqual(["/cardstock/cards/issues/new", "Card: Éphémousse TST 1"]);
    expect(fields).toEqual({ card: "tst/fr-FR/001_ph", variant: "French, Reverse holo · Flat silver" });
    const form = parse(readFileSync(join(REPOSITORY, ".github/ISSUE_TEMPLATE", template), "utf8"));
    expect(form.body.map(({ id }) => id)).toEqual(expect.arrayContaining(Object.keys(fields)));
  });

  test.each([
    ["tst/en-US/001_ph", "Éphémousse", "#/card/tst/fr-FR/001_ph"],
    ["mod/mul/MOSS_TOAD_1", "Crapaud moussu", "#/card/mod/mul/MOSS_TOAD_1?lang=fr-FR"],
    ["tst/en-US/002", "Pebble", "#/card/tst/en-US/002?lang=fr-FR"],
  ])("of %s follows a switch of language", async (id, name, hash) => {
    const page = await open(`#/card/${id}`);
    await page.locator(".picture").waitFor();
    await page.getByLabel("Language of the cards").selectOption("fr-FR");
    await expectTexts(page, "h1", [name]);
    expect(hashOf(page)).toBe(hash);
  });

  test.each([
    ["tst/en-US/099", "tst/en-US/002"],
    ["gone/en-US/001", "two/en-US/007"],
    ["old/fr-FR/001_ph", "tst/fr-FR/001_ph"],
    ["tst/099", "tst/en-US/002"],
    ["TST/en-us/1_PH", "tst/en-US/001_ph"],
    ["big/25?lang=fr-FR", "big/fr-FR/025"],
  ])("at %s moves on to %s", async (asked, id) => {
    const page = await open(`#/card/${asked}`);
    await expectTexts(page, ".facts code", [id]);
    await expect.poll(() => hashOf(page)).toBe(`#/card/${id}`);
  });

  test.each(["card/tst/en-US/098", "card/%E0", "card", "set/constructor", "nowhere"])(
    "says that there is no %s",
    async (path) => {
      await expectTexts(await open(`#/${path}`), "h1", [expect.stringContaining("There is no such")]);
    },
  );

  test("draws mana", async () => {
    const page = await open("#/card/mod/mul/MOSS_TOAD_1");
    await expectTexts(page, ".picture .strength", ["1/2"]);
    expect(await signsIn(page, ".picture .cost")).toEqual(["2", "Green", "Blue", "Phyrexian Green"]);
  });

  test("loads the scan only when asked, and only for that card", async () => {
    const page = await open("#/card/tst/en-US/001");
    await page.waitForLoadState("networkidle");
    expect(page.complaints).toEqual([]);
    await page.getByRole("button", { name: "Show the official scan" }).click();
    await expect.poll(() => page.complaints.splice(0)).toEqual(["https://cards.example/tst_1.png"]);
    await link(page, "Next →").click();
    await expectTexts(page, "h1", ["Pebble"]);
    expect(await page.locator("img").count()).toBe(0);
  });
});

test("a redirect to another language shows that language", async () => {
  const page = await open("#/card/tst/en-US/097");
  await expectTexts(page, "h1", ["Éphémousse"]);
  expect(hashOf(page)).toBe("#/card/tst/fr-FR/001");
});

test.each(["#/", "#/card/tst/en-US/002"])(
  "%s loads neither the search index nor another set's details",
  async (hash) => {
    const page = await open(hash);
    await page.waitForLoadState("networkidle");
    const loaded = await page.evaluate('performance.getEntriesByType("resource").map(({ name }) => name)');
    expect(loaded).toContainEqual(expect.stringContaining("/overview.bin"));
    expect(loaded.filter((url) => /\/search\/|\/(set|cards)\/(big|two|mod)/.test(url))).toEqual([]);
  },
);

test("a long set grows as it is scrolled, and Back returns to the same place", async () => {
  const page = await open("#/set/big");
  await expect.poll(() => page.locator("a.tile").count()).toBe(36);
  await page.mouse.wheel(0, 10_000);
  await expect.poll(() => page.locator("a.tile").count()).toBe(50);
  const last = page.getByRole("link", { name: /^Galet 50/ });
  await last.click();
  await expectTexts(page, "h1", ["Galet 50"]);
  await page.goBack();
  await expect.poll(async () => Math.abs((await last.boundingBox()).y - 360)).toBeLessThan(500);
});

test("the coverage grid leads to what a set lacks", async () => {
  const page = await open("#/coverage");
  await expectTexts(page, "tr:has-text('Test Garden') td", ["4 of 50 ", "1 of 50 "]);
  await link(page, "1 of 50").first().click();
  await expectCards(page, "Éphémousse", "Pebble", "Ruler", "Basic  Energy");
  await expectTexts(page, ".lacks li:first-child", ["Numbers without a card: 2-50"]);
});

test("the downloads are the files beside the site and those of a release", async () => {
  const page = await open("#/downloads");
  const response = await fetch(await link(page, "tst.fr-FR.json").getAttribute("href"));
  expect(await response.json()).toMatchObject([{ name: "Éphémousse" }, { foil: REVERSE }]);
  expect(await link(page, "DATA_DLC_MOD.wad").getAttribute("href")).toBe(
    "https://github.com/cardstock/cards/releases/latest/download/DATA_DLC_MOD.wad",
  );
});

test("a file that does not arrive is reported, and tried again on the next page", async () => {
  const page = await open("#/coverage");
  await page.route("**/set/tst.bin", (route) => route.abort(), { times: 1 });
  await link(page, "Test Garden").click();
  await expectTexts(page, "[role=alert] p", [expect.stringContaining("did not arrive")]);
  await page.goBack();
  await link(page, "Test Garden").click();
  await expectCards(page, "Mossmite", "Pebble", "Ruler", "Basic  Energy");
  expect(page.complaints.splice(0)).toEqual([expect.stringContaining("ERR_FAILED")]);
});

test.each(["", "?q=moss", "card/tst/en-US/001", "set/tst", "coverage", "downloads"])(
  "the page #/%s fits a phone, in the dark",
  async (path) => {
    const page = await open(`#/${path}`, { viewport: { width: 320, height: 640 }, colorScheme: "dark" });
    await page.waitForLoadState("networkidle");
    const { width, background } = await page.locator("body").evaluate((body) => ({
      width: body.parentElement.scrollWidth,
      background: body.computedStyleMap().get("background-color").toString(),
    }));
    expect(width).toBe(320);
    expect(Math.max(...background.match(/\d+/g))).toBeLessThan(64);
  },
);
