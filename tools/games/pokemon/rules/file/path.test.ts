import { expect, test } from "vitest";
import { energy, imported, number, pokemon, REVERSE } from "../../../../testing/cards.js";
import { dataset, pretty, textAtFinding } from "../../../../testing/workspace.js";

const lettered = { full: "TG1/TG9", numerator: "TG1", denominator: "TG9", numeric: 1 };

test.each([
  ["tst/en-US/001_ph", imported("tst_1_ph", pokemon({ foil: REVERSE }))],
  ["tst/en-US/1000", imported("tst_1000", pokemon({ collector_number: number(1000), rarity: undefined }))],
  ["tstalt/en-US/004", imported("tstalt_4", pokemon({ collector_number: number(33) }))],
  ["my_set/en-US/001", imported("my_set_1", pokemon(), { key: "my_set" })],
  ["tst/en-US/001_stamped", pokemon({ foil: REVERSE })],
  ["tst/en-US/TG1", pokemon({ collector_number: lettered })],
  ["tst/en-US/water", energy({ collector_number: undefined })],
])("%s agrees with its card", async (id, card) => {
  expect(await dataset({ [id]: card }).findings()).toEqual([]);
});

test.each([
  ["tst/de-DE/001", pokemon(), '"en-US"', "cards/tst/en-US/001.json"],
  ["tst/en-US/001", imported("tst_1_ph"), '"tst_1_ph"', "cards/tst/en-US/001_ph.json"],
  ["tst/en-US/1", imported("tst_1"), '"tst_1"', "cards/tst/en-US/001.json"],
  ["two/en-US/001", imported("tst_1"), '"tst_1"', "cards/tst/en-US/001.json"],
  ["tst/en-US/001", imported("tst_1", pokemon(), { key: "two" }), '"two"', 'Change it to "tst"'],
  ["tst/en-US/002", pokemon({ foil: REVERSE }), '"001"', "cards/tst/en-US/001_ph.json"],
  ["tst/en-US/001_my copy", pokemon(), "{", "Rename it"],
])("%s disagrees with its card, case %#", async (id, card, place, advice) => {
  const findings = await dataset({ [id]: card }).findings();
  expect(findings).toMatchObject([{ rule: "path", severity: "error", hint: expect.stringContaining(advice) }]);
  expect(textAtFinding(pretty(card), findings[0]).slice(0, place.length)).toBe(place);
});
