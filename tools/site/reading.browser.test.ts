// What a reader meets in a dataset whose languages are uneven, whose files have mistakes, and whose lists are long.

import { describe, expect, test } from "vitest";
import { browsing, expectCards, expectTexts, hashOf } from "../testing/browser.js";
import { attack, number, pokemon, REVERSE, trainer } from "../testing/cards.js";
import { card, texts } from "../testing/duels.js";
import { officialSet } from "../testing/legality.js";

const italian = (at, changes) =>
  pokemon({ lang: "it-IT", set_icon: "ITA_IT", collector_number: number(at), ...changes });
const spark = { name: "Scintilla", types: ["LIGHTNING"] };
const stones = Array.from({ length: 150 }, (_, at) => pokemon({ name: `Stone ${at + 1}` }));
const ability = (byLanguage) => `<STATIC_ABILITY>${texts(byLanguage)}</STATIC_ABILITY>`;

const open = browsing({
  ...officialSet("tst", "2024-03-22", [
    pokemon({ tags: ["ANCIENT"] }),
    pokemon({ name: "Pebble", tags: ["FUTURE"], text: [attack({ text: "Roll  away." })] }),
    trainer({ name: "Long Ruler" }),
    trainer({ name: "Long Ruler Case" }),
  ]),
  "cards/tst/en-US/005.json": "{ broken",
  "cards/tst/it-IT/006.json": italian(6, { name: "Sassolino", set_icon: "TST_IT" }),
  "cards/ita/set.json": { format: "pokemon" },
  "cards/ita/it-IT/001.json": italian(1, spark),
  "cards/ita/it-IT/001_ph.json": italian(1, { ...spark, foil: REVERSE }),
  "cards/ita/it-IT/002.json": italian(2, { name: "Muschio" }),
  ...officialSet("big", "2024-03-22", stones),
  "cards/redirects.json": "[1",
  "cards/mod/set.json": { format: "duels", dialect: "2014" },
  "cards/mod/mul/MOSS_TOAD_1.xml": card({
    body: ability({ "en-US": "It hops.", "it-IT": "Salta." }) + ability({ "en-US": "It croaks." }),
  }),
});

describe("a card that is held only in another language", () => {
  test("stays when its own type is chosen", async () => {
    const page = await open("#/?q=4+Spark+ITA+1");
    await expectCards(page, "Scintilla");
    await page.getByLabel("Type", { exact: true }).selectOption("Lightning");
    await page.getByLabel("Rarity").selectOption("Common");
    await page.waitForLoadState("networkidle");
    await expectCards(page, "Scintilla");
    await page.getByLabel("Type", { exact: true }).selectOption("Grass");
    await expectCards(page);
  });

  test.each([
    ["set=ita", ["Scintilla", "Muschio"]],
    ["set=ita&type=Grass", ["Muschio"]],
    ["set=ita&q=musch", ["Muschio"]],
    ["set=tst&type=Grass", ["Mossmite", "Pebble", "Sassolino"]],
  ])("is found by %s", async (query, names) => {
    await expectCards(await open(`#/?${query}`), ...names);
  });

  test.each([
    [/Reverse holo/, "#/card/ita/it-IT/001_ph?lang=en-US"],
    [/^Lightning$/, "#/?game=pokemon&type=Lightning&set=ita&lang=en-US"],
  ])("keeps the reader's language behind the link %s", async (name, hash) => {
    const page = await open("#/card/ita/it-IT/001?lang=en-US");
    await page.getByRole("link", { name }).last().click();
    await expect.poll(() => hashOf(page)).toBe(hash);
    expect(await page.getByLabel("Language of the cards").inputValue()).toBe("en-US");
  });
});

test.each([
  ["4 Long Ruler", ["Long Ruler"], []],
  ["4 Long Ruler Ca", ["Long Ruler Case"], []],
  ["4 Long Ruler XYZ 131", ["Long Ruler"], [/No set has the code XYZ/]],
  ["4 Mossmite TST 2", ["Pebble", "Mossmite"], [/TST 2 is "Pebble", not "Mossmite". "Mossmite" is TST 1/]],
])("the search reads the line %s", async (query, names, warnings) => {
  const page = await open(`#/?q=${query}`);
  await expectCards(page, ...names);
  await expectTexts(page, ".tally", [expect.stringMatching(/^\d cards?$/)]);
  await expectTexts(
    page,
    ".caution",
    warnings.map((it) => expect.stringMatching(it)),
  );
});

test("a file that cannot be read counts once in the coverage", async () => {
  await expectTexts(await open("#/coverage"), "tr:has-text('TST') td", ["4 of 50 ", "1 of 50 "]);
});

test.each(["#/", "#/coverage"])("an error outside the sets shows at %s", async (hash) => {
  await expectTexts(await open(hash), ".findings .error .place span", ["cards/redirects.json:1"]);
});

describe("a long list", () => {
  const tile = (page, at) => page.getByRole("link", { name: new RegExp(`^Stone ${at} `) });
  const scrollUntil = (page, condition) =>
    expect.poll(() => page.mouse.wheel(0, 3000).then(condition), { timeout: 10_000 }).toBe(true);

  test.each(["#/set/big", "#/?q=stone"])("at %s keeps its place after a reload", async (hash) => {
    const page = await open(hash);
    await scrollUntil(page, () => tile(page, 150).isVisible());
    await tile(page, 100).evaluate((element) => element.scrollIntoView());
    const { y } = await tile(page, 100).boundingBox();
    await page.reload();
    await expect.poll(async () => Math.abs((await tile(page, 100).boundingBox()).y - y)).toBeLessThan(20);
  });

  test("keeps what it has when a request fails, and can try that again", async () => {
    const page = await open("#/coverage");
    await page.route("**/tiles/big/en-US/4.bin", (route) => route.abort(), { times: 1 });
    await page.getByRole("link", { name: "big", exact: true }).click();
    await page.getByRole("button", { name: "Try again" }).first().waitFor();
    await tile(page, 24).waitFor();
    await page.getByRole("button", { name: "Try again" }).first().click();
    await tile(page, 36).waitFor();
    expect(await page.getByRole("button", { name: "Try again" }).count()).toBe(0);
    expect(page.complaints.splice(0)).toEqual([expect.stringContaining("ERR_FAILED")]);
  });
});

test("Back returns to a set's open list of findings", async () => {
  const page = await open("#/set/tst");
  await page.getByText(/open findings/).click();
  const link = page.getByRole("link", { name: /^cards\/tst\/en-US\/002/ }).first();
  await link.click();
  await expectTexts(page, "h1", ["Pebble"]);
  await page.goBack();
  await expect.poll(() => link.isVisible()).toBe(true);
});

test.each([
  ["001", "Ancient"],
  ["002", "Future"],
])("the face of %s shows %s", async (name, family) => {
  await expectTexts(await open(`#/card/tst/en-US/${name}`), ".picture .family", [family]);
});

test("an ability that lacks the language is shown in English, under a note", async () => {
  const page = await open("#/card/mod/mul/MOSS_TOAD_1?lang=it-IT");
  await expectTexts(page, ".picture .text-box > *", ["Salta.", "Not translated into this language:", "It croaks."]);
});
