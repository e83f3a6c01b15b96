// Sets that no table knows, which each source has under an id of its own.

import { expect, test } from "vitest";
import { editCard, importCards } from "../index.js";
import { attack, credit, imported, number, pokemon } from "../testing/cards.js";
import { apiCard, apiFiles, dexAttack, dexCard, dexFiles } from "../testing/community-sources.js";
import { contentOf, idsIn } from "../testing/imports.js";
import { workspace } from "../testing/workspace.js";

const [MAIN, CLASSICS, EXTRA] = [["Ash", "Birch", "Cedar"], ["Oldroot", "Oldsprout"], "Mirage"];
const hpOf = (name) => 10 * name.length;
const text = [attack({ text: "Add 10 for each {G} Energy in sight.", damage: { amount: 10, suffix: "+" } })];

const official = (key, names) =>
  names.map((name, at) => {
    const values = { name, hp: hpOf(name), artists: credit("The Cardstock project"), text };
    return imported(`${key}_${at + 1}`, pokemon({ ...values, collector_number: number(at + 1) }));
  });

function api(id, name, cards) {
  const all = cards.map(([printed, more], at) =>
    apiCard({ id: `${id}-${printed}_${at}`, number: printed, hp: `${hpOf(more.name)}`, ...more }),
  );
  return apiFiles(all, { id, name, printedTotal: 50, releaseDate: "2026/03/02", series: "Mega Evolution" });
}

function dex(id, name, cards) {
  const effect = { en: 'Add 10 for each <span class="energy-symbol Grass"></span> Energy <em>in sight</em>.' };
  const cardOf = (en) =>
    dexCard({
      name: { en },
      hp: hpOf(en),
      attacks: [dexAttack({ name: { en: "Nibble" }, effect })],
      variants: [{ type: "normal" }],
    });
  const head = { id, name: { en: name }, cardCount: { official: 50 }, releaseDate: "2026-03-02" };
  const files = dexFiles(Object.fromEntries(cards.map(([printed, en]) => [printed, cardOf(en)])), head);
  return Object.fromEntries(Object.entries(files).map(([path, content]) => [path.replace("Test", id), content]));
}

function sources() {
  const power = { abilities: [{ name: "Damp", type: "Poké-BODY", text: "It never dries out." }] };
  const main = api(
    "me95",
    "Party",
    [...MAIN, EXTRA].map((name, at) => [`${at + 1}`, { name }]),
  );
  const classics = api(
    "me95c",
    "Party: Classic Collection",
    CLASSICS.map((name) => ["17", { name, ...power }]),
  );
  return workspace({
    "official/main.json": official("me9-5", MAIN),
    "later/extra.json": official("me9-5m", [EXTRA]),
    "later/classics.json": official("me9-5c", CLASSICS),
    ...main,
    ...classics,
    "api/sets/en.json": [main, classics].flatMap((it) => JSON.parse(it["api/sets/en.json"])),
    ...dex("party", "Party", [...MAIN.map((name, at) => [`00${at + 1}`, name]), ["R", EXTRA]]),
    ...dex(
      "party-c",
      "Party Classics",
      CLASSICS.map((name, at) => [`00${at + 1}`, name]),
    ),
  });
}

async function importing(space, ...steps) {
  for (const step of steps) await importCards({ root: space.root, sources: step.split(" ").map(space.path) });
  return space;
}

const errorsIn = async (space) => (await space.findings()).filter(({ severity }) => severity === "error");

test("a set is imported once, under the official key, with its classics and without markup", async () => {
  const space = await importing(sources(), "official api dex");
  expect(idsIn(space)).toEqual([
    ...["001", "002", "003", "004"].map((name) => `me9-5/en-US/${name}`),
    ...["017-oldroot", "017-oldsprout"].map((name) => `me95c/en-US/${name}`),
  ]);
  expect(space.json("cards/me9-5/links.json").printings["004"]).toMatchObject({
    pokemontcg_id: "me95-4_3",
    tcgdex_id: "party-R",
  });
  expect(space.json("cards/me95c/links.json").printings["017-oldsprout"].tcgdex_id).toBe("party-c-002");
  expect(await errorsIn(space)).toEqual([]);

  const alone = await importing(sources(), "dex");
  expect(alone.json("cards/party/en-US/R.json").text[0].text).toBe("Add 10 for each {G} Energy in sight.");
});

test.each([
  ["dex", "api", "official", "later"],
  ["later", "dex", "official", "api"],
  ["api dex", "later official"],
])("cards move to the official sets as those arrive, with their corrections: %s, %s, %s", async (...steps) => {
  const direct = await importing(sources(), "official later api dex");
  const space = await importing(sources(), steps[0]);
  const early = idsIn(space);
  const id = early.find((it) => space.json(`cards/${it}.json`).name === EXTRA);
  await editCard({ root: space.root, id, edits: ["retreat=3"] });
  await editCard({ root: direct.root, id: "me9-5m/001", edits: ["retreat=3"] });
  await importing(space, ...steps.slice(1));

  expect(idsIn(space).map((it) => it.split("/")[0])).toEqual(["me9-5", "me9-5", "me9-5", "me9-5c", "me9-5c", "me9-5m"]);
  expect(contentOf(space)).toEqual(contentOf(direct));
  const redirects = space.json("cards/redirects.json");
  expect(idsIn(space)).toEqual(expect.arrayContaining(early.map((it) => redirects[it] ?? it)));
});
