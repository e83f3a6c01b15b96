import { expect, test } from "vitest";
import { dedupe, findReprints, importCards } from "../../index.js";
import { card, mod, TOAD, withAbility } from "../../testing/duels.js";

const stronger = card({ POWER: '<POWER value="9" />' });

test("an exact copy under a wrong name is merged, and does not come back", async () => {
  const space = mod({ "tst/MOSS_TOAD_1": card(), "tst/COPY": card().replaceAll("  ", "\t") });
  space.write({ "COPY.xml": card() });
  expect(await dedupe({ root: space.root, write: true })).toEqual({
    duplicates: [{ keep: "tst/mul/MOSS_TOAD_1", remove: ["tst/mul/COPY"] }],
    conflicts: [],
  });
  expect(await importCards({ root: space.root, sources: [space.path("COPY.xml")] })).toMatchObject({ unchanged: 1 });
  expect(space.list("cards/tst/mul")).toEqual(["MOSS_TOAD_1.xml"]);
  expect(space.read(TOAD)).toBe(card());
});

test.each([
  ["a value", stronger, "POWER.value"],
  ["a comment", card({ body: "<!-- Mine. -->" }), "comments"],
])("a copy that differs in %s is a conflict", async (_name, copy, field) => {
  const space = mod({ "tst/MOSS_TOAD_1": card(), "tst/COPY": copy });
  expect(await dedupe({ root: space.root, write: true })).toMatchObject({
    duplicates: [],
    conflicts: [{ reason: "same-name", ids: ["tst/mul/COPY", "tst/mul/MOSS_TOAD_1"], fields: [field] }],
  });
});

const saying = (lines) => `<RESOLUTION_TIME_ACTION>Say([[${lines}]])</RESOLUTION_TIME_ACTION>`;
const PLAY = "<PLAY_TIME_ACTION>Hop()</PLAY_TIME_ACTION>";

test.each([
  ["the space in a long string", [PLAY, saying("a\n  b")], "SPELL_ABILITY.RESOLUTION_TIME_ACTION"],
  ["the order of steps", [saying("a\nb"), PLAY], "SPELL_ABILITY.steps"],
])("%s is no layout", async (_name, parts, field) => {
  const space = mod({
    "tst/MOSS_TOAD_1": withAbility("SPELL", [PLAY, saying("a\nb")]),
    "tst/COPY": withAbility("SPELL", parts),
  });
  expect(await dedupe({ root: space.root })).toMatchObject({ duplicates: [], conflicts: [{ fields: [field] }] });
});

test("look-alikes are listed, never merged, and do not fail the command", async () => {
  const twin = card({ FILENAME: '<FILENAME text="TWIN" />' });
  const space = mod({ "a/MOSS_TOAD_1": card(), "a/TWIN": twin, "b/MOSS_TOAD_1": card(), "c/MOSS_TOAD_1": stronger });
  const accepted = [
    { card: "MOSS_TOAD_1", rule: "overridden", field: "FILENAME.text", value: "MOSS_TOAD_1", reason: "A patch." },
  ];
  space.write({ "cards/c/set.json": { format: "duels", accepted } });
  const before = space.snapshot();
  const { status, stdout } = await space.run(["dedupe", "--write", "--format", "json"]);
  expect(status).toBe(0);
  expect(JSON.parse(stdout).warnings).toMatchObject([
    { rule: "overridden", ids: ["b/mul/MOSS_TOAD_1", "a/mul/MOSS_TOAD_1"] },
    { rule: "equal-cards", ids: ["a/mul/TWIN", "a/mul/MOSS_TOAD_1"] },
  ]);
  expect(space.snapshot()).toEqual(before);
});

test("versions of one CARDNAME are reprints, but tokens are not", async () => {
  const token = (name) => card({ name, body: "<TOKEN />" });
  const space = mod({
    "a/MOSS_TOAD_1": stronger,
    "b/V2": card({ name: "V2" }),
    "a/T1": token("T1"),
    "a/T2": token("T2"),
  });
  expect(await findReprints({ root: space.root })).toEqual({
    "a/MOSS_TOAD_1": ["a/MOSS_TOAD_1", "b/V2"],
    "a/T1": ["a/T1"],
    "a/T2": ["a/T2"],
  });
});
