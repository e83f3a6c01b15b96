import { expect, test } from "vitest";
import { accept, editCard, followEdits, review } from "../../index.js";
import { attack, EFFECT, imported, inLanguage, pokemon } from "../../testing/cards.js";
import { mossmites } from "../../testing/history.js";
import { workspace } from "../../testing/workspace.js";

const [EN, FR] = ["tst/en-US/001", "tst/fr-FR/001"];
const cards = () => workspace({ "cards/tst/set.json": { format: "pokemon" }, ...mossmites() }).commit({}, "before");
const editOne = (space, id, ...edits) => editCard({ root: space.root, id, edits, only: true });
const follow = (space, options) => followEdits({ root: space.root, ...options });
const fieldsOf = ({ changed }) =>
  Object.fromEntries(changed.map(({ id, fields }) => [id, fields.map(({ field }) => field)]));

test("committed edits go as far as their fields reach, by the command that the review gives", async () => {
  const space = cards();
  await editOne(space, `${EN}_ph`, "hp=70", "name=Mossmight", "foil.type=COSMOS");
  space.commit();
  const [, command] = /npx cardstock (edit --follow \w+)/.exec(
    (await review({ root: space.root, base: "before" })).markdown,
  );
  expect((await space.run(["edit", "--follow"])).stdout).toMatch(/No card has been edited since HEAD/);
  const { status, stdout } = await space.run([...command.split(" "), "--format=json"]);
  expect(status).toBe(0);
  expect(fieldsOf(JSON.parse(stdout))).toEqual({ [EN]: ["name", "hp"], [FR]: ["hp"], [`${FR}_ph`]: ["hp"] });
  expect((await review({ root: space.root, base: "before" })).missed).toEqual([]);
  expect((await follow(space, { since: "before" })).changed).toEqual([]);
});

test("a field that two files changed in different ways is left alone, and their other edits follow", async () => {
  const space = cards();
  await editOne(space, EN, "hp=70", "retreat=3");
  await editOne(space, FR, "hp=80");
  expect((await space.run(["edit", "--follow", "--dry-run"])).status).toBe(1);
  const report = await follow(space);
  expect(report.conflicts).toMatchObject([
    {
      field: "hp",
      files: [
        { id: EN, value: 70 },
        { id: FR, value: 80 },
      ],
    },
  ]);
  expect(Object.values(fieldsOf(report))).toEqual([["retreat"], ["retreat"], ["retreat"]]);
});

test("an accepted misprint does not spread, and a file with a value of its own keeps it", async () => {
  const space = cards();
  await editOne(space, `${FR}_ph`, "retreat=4");
  space.commit();
  await editOne(space, EN, "retreat=2");
  await editCard({ root: space.root, id: FR, edits: ["hp=70"], only: ["fr"] });
  await accept({ root: space.root, id: FR, rule: "languages-agree", field: "hp", reason: "A misprint." });
  const report = await follow(space);
  expect(fieldsOf(report)).toEqual({ [`${EN}_ph`]: ["retreat"], [FR]: ["retreat"] });
  expect(report.skipped).toMatchObject([{ id: `${FR}_ph`, field: "retreat" }]);
});

test("a mistake that breaks the schema does not spread", async () => {
  const space = cards();
  const { weakness, ...card } = pokemon({ hp: "seventy", name: "Mossmight" });
  space.write({ [`cards/${EN}.json`]: { ...card, weekness: weakness } });
  const report = await follow(space);
  expect(fieldsOf(report)).toEqual({ [`${EN}_ph`]: ["name"] });
  expect(report.skipped).toHaveLength(6);
});

test("a game value reaches every language, even in a list that gained an entry", async () => {
  const space = cards();
  space.write({ [`cards/${EN}.json`]: pokemon({ text: [EFFECT, attack({ damage: { amount: 30 } })] }) });
  const damage = ["text.0.damage.amount"];
  expect(fieldsOf(await follow(space))).toEqual({ [`${EN}_ph`]: ["text"], [FR]: damage, [`${FR}_ph`]: damage });
});

test("attacks that trade places take their costs along only in their own language", async () => {
  const text = [attack(), attack({ name: "Second", cost: ["FIRE"], damage: { amount: 90 } })];
  const space = workspace({ "cards/tst/set.json": { format: "pokemon" } }).commit({
    [`cards/${EN}.json`]: pokemon({ text }),
    [`cards/${FR}.json`]: pokemon({ text, ...inLanguage("fr-FR") }),
  });
  space.write({ [`cards/${EN}.json`]: pokemon({ text: text.toReversed() }) });
  const { changed, skipped } = await follow(space);
  expect(changed).toEqual([]);
  expect(skipped[0].reason).toMatch(/does not line up/);
});

test("what an import wrote in one language is no edit", async () => {
  const space = workspace();
  await space.import([imported("tst_1"), imported("tst_1", pokemon(inLanguage("fr-FR")))]);
  space.commit();
  await space.import([imported("tst_1", pokemon({ hp: 70 }))]);
  expect(await follow(space)).toMatchObject({ edited: 1, changed: [] });
});
