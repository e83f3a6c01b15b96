import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { diff, validate } from "../index.js";
import { startRelay } from "../testing/relay.js";
import { hasSamples, samples } from "../testing/samples.js";
import { REPOSITORY, runAsync } from "../testing/workspace.js";

const read = (path) => readFileSync(join(REPOSITORY, path), "utf8");
const sections = read("CONTRIBUTING.md").split(/^## /m);
const commandsIn = (section) => [...section.matchAll(/```sh\n([^]*?)```/g)].map(([, code]) => code).join("");

/** What each walk-through leaves behind. */
const OUTCOMES = {
  "Correct a card in a clone": { changed: ["sample/en-US/001", "sample/en-US/001_ph"] },
  "Check your change": {},
  "Record a misprint": { changed: ["sample/de-DE/002"] },
  "Finish a fix that was made in one file": {
    changed: ["de-DE", "en-US", "fr-FR"].map((lang) => `sample/${lang}/002`),
  },
  "Correct many cards in a spreadsheet": {
    added: ["sample-fair/en-US/001", "sample-fair/en-US/002"],
    changed: ["sample/de-DE/002"],
  },
  "Add a promo": {
    added: ["sample-classic/en-US/002_moss-fair", "sample-classic/en-US/002_thick", "sample-promo/en-US/001"],
  },
  "Add a translation": { added: ["sample/de-DE/006", "sample/de-DE/006_ph"] },
  "Duels cards": { changed: ["sample-duels/mul/PAPER_CUT_990004"] },
};

test("every section of CONTRIBUTING.md that has commands is run here", () => {
  expect(sections.filter(commandsIn).map((section) => section.split("\n")[0])).toEqual(Object.keys(OUTCOMES));
});

const canRun = process.platform !== "win32" && hasSamples;

test.runIf(canRun).each(Object.entries(OUTCOMES))("the commands under %j work", async (heading, outcome) => {
  const space = samples(["sample", "sample-classic", "sample-duels"]);
  const commands = commandsIn(sections.find((section) => section.startsWith(heading)));
  const npx = `npx() { shift; ${await startRelay()} "$@"; }\n`;
  const { status, stdout, stderr } = await runAsync("bash", ["-ec", npx + commands], {
    cwd: space.commit().root,
    input: "",
  });
  expect(status, stdout + stderr).toBe(0);
  const { added, changed } = await diff({ root: space.root, base: "main" });
  expect({ added, changed: changed.map(({ id }) => id) }).toEqual({ added: [], changed: [], ...outcome });
  expect((await validate({ root: space.root })).findings).toEqual([]);
});
