import { expect, test } from "vitest";
import { attack, pokemon, REVERSE } from "../testing/cards.js";
import { workspace } from "../testing/workspace.js";

async function findingsOn(plain, reverse) {
  const { findings } = workspace({
    "cards/tst/set.json": { format: "pokemon" },
    "cards/tst/en-US/001.json": pokemon(plain),
    "cards/tst/en-US/001_ph.json": pokemon({ foil: REVERSE, ...reverse }),
  });
  return (await findings()).map(({ file, rule }) => `${file.split("/").at(-1)} ${rule}`);
}

test("a mistake in two foils that say the same is reported in both", async () => {
  const spaced = { text: [attack({ name: "Big  Bite" })] };
  expect(await findingsOn(spaced, spaced)).toEqual(["001.json spacing", "001_ph.json spacing"]);
});

test("a foil is checked in full where it differs from a sound card", async () => {
  expect(await findingsOn({}, { hp: 65 })).toContain("001_ph.json tens");
});

test("its finish is checked even where it says the same", async () => {
  expect(await findingsOn({}, { foil: undefined })).toContain("001_ph.json finish");
});
