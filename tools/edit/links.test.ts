import { expect, test } from "vitest";
import { dedupe, move } from "../index.js";
import { numbered, repository } from "../testing/history.js";

const PRINTING = { tcgdex_id: "tst-001" };
const VARIANT = { tcgplayer_id: 7 };
const DISAGREEMENT = [{ field: "hp", values: { pokemontcg: "60", tcgdex: "70" } }];

const filesFor = (printing, variant) => ({
  "links.json": { printings: { [printing]: PRINTING }, variants: { [variant]: VARIANT } },
  "upstream.json": {
    formatVersion: 2,
    entries: {
      [`printings ${printing}`]: { base: "tcgdex_id=abcdef", disagreements: DISAGREEMENT },
      [`variants ${variant}`]: { base: "tcgplayer_id=ghijkl" },
    },
  },
});

function linked() {
  const space = repository();
  for (const [name, content] of Object.entries(filesFor("001", "001_ph")))
    space.write({ [`cards/tst/${name}`]: content });
  return space.commit();
}

const filesIn = (space, key) =>
  Object.fromEntries(
    ["links.json", "upstream.json"].flatMap((name) =>
      space.has(`cards/${key}/${name}`) ? [[name, space.json(`cards/${key}/${name}`)]] : [],
    ),
  );

test.each([
  ["tst/001", "tst/009", "tst", "009"],
  ["tst/001", "other", "other", "001"],
  ["tst", "other", "other", "001"],
])("the links follow %s to %s, also when the move is run again", async (from, to, key, name) => {
  const space = linked();
  await move({ root: space.root, from, to });
  expect(filesIn(space, key)).toEqual(filesFor(name, `${name}_ph`));
  if (key !== "tst") expect(filesIn(space, "tst")).toEqual({});
  const whole = space.snapshot("cards");
  space.git("restore", "cards/tst");
  await move({ root: space.root, from, to });
  expect(space.snapshot("cards")).toEqual(whole);
});

test("a variant's links stay under its old name too, until its last language has moved", async () => {
  const space = linked();
  const rename = (lang) => move({ root: space.root, from: `tst/${lang}/001_ph`, to: `tst/${lang}/001_mirror` });
  await rename("en-US");
  expect(space.json("cards/tst/links.json").variants).toEqual({ "001_mirror": VARIANT, "001_ph": VARIANT });
  await rename("fr-FR");
  expect(filesIn(space, "tst")).toEqual(filesFor("001", "001_mirror"));
});

test("a variant that leaves its printing does not take that printing's ids", async () => {
  const space = linked();
  await move({ root: space.root, from: "tst/en-US/001_ph", to: "tst/en-US/009_ph" });
  expect(space.json("cards/tst/links.json").printings).toEqual({ "001": PRINTING });
});

test("a move is refused while the links cannot be read", async () => {
  const space = linked().commit({ "cards/tst/links.json": "{" });
  await expect(move({ root: space.root, from: "tst/001", to: "tst/009" })).rejects.toThrow("cards/tst/links.json");
  expect(space.git("status", "--short")).toBe("");
});

test("the card that is kept gains the links of its duplicate", async () => {
  const copy = {
    "cards/tst/en-US/002_copy.json": numbered(2),
    "cards/tst/links.json": { variants: { "002_copy": VARIANT } },
  };
  const space = repository().commit(copy);
  await dedupe({ root: space.root, write: true });
  expect(space.json("cards/tst/links.json")).toEqual({ variants: { "002": VARIANT } });
});
