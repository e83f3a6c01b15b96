import { expect, test } from "vitest";
import { browsing, expectTexts } from "../testing/browser.js";
import { inLanguage, pokemon } from "../testing/cards.js";

const LANGUAGES = ["de-DE", "en-US", "es-419", "es-ES", "fr-FR", "it-IT", "pt-BR"];
const PHONE = { viewport: { width: 390, height: 844 } };

const set = (key, releaseDate, era) => [`cards/${key}/set.json`, { format: "pokemon", releaseDate, era }];
const cardIn = (lang) => [`cards/me1/${lang}/001.json`, pokemon(inLanguage(lang))];

const open = browsing(
  Object.fromEntries([
    set("fan", "2026-05-01"),
    set("me1", "2025-10-01"),
    ...LANGUAGES.map(cardIn),
    ...Array.from({ length: 24 }, (_, at) => set(`sv${at + 1}`, `${2023 + (at % 2)}-06-01`)),
    set("pl1", "2009-03-01", "diamond-pearl"),
    set("pop7", "2008-03-01", "diamond-pearl"),
  ]),
);

test.each(["#/", "#/coverage"])("%s groups the sets by series, and opens the newest", async (hash) => {
  const page = await open(hash);
  await expectTexts(page, ".series summary", [
    "Mega Evolution 2025 · 1 set",
    "Scarlet & Violet 2023–2024 · 24 sets",
    "Platinum 2009 · 1 set",
    "Diamond & Pearl 2008 · 1 set",
    "Other sets 2026 · 1 set",
  ]);
  await expectTexts(page, "details[open] h3", ["Mega Evolution"]);
});

test("Back returns to the series as they were left", async () => {
  const page = await open("#/", PHONE);
  for (const name of ["Mega Evolution", "Platinum"]) await page.getByRole("heading", { name }).click();
  await page.getByRole("link", { name: /^pl1/ }).click();
  await expectTexts(page, "h1", ["pl1"]);
  await page.goBack();
  await expectTexts(page, "details[open] h3", ["Platinum"]);
});

test("the filter lists a set under its series", async () => {
  await expectTexts(await open(), "#filter-set optgroup[label=Platinum] option", ["pl1"]);
});

test("a phone shows a set's coverage in all seven languages side by side", async () => {
  const page = await open("#/coverage", PHONE);
  await expectTexts(page, "details[open] .tag", ["en", "fr", "de", "it", "pt", "es-419", "es-ES"]);
  const boxes = await Promise.all((await page.locator("details[open] td").all()).map((cell) => cell.boundingBox()));
  expect(boxes.map(({ y }) => y)).toEqual(LANGUAGES.map(() => boxes[0].y));
  for (const { x, width } of boxes) expect([width > 40, x + width < PHONE.viewport.width]).toEqual([true, true]);
});
