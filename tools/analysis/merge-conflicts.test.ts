import { describe, expect, test } from "vitest";
import { digestOf } from "../dataset/digests.js";
import { accept, fix, move } from "../index.js";
import { numbered, run } from "../testing/history.js";
import { pretty, workspace } from "../testing/workspace.js";

const [INFO, REDIRECTS] = ["cards/tst/set.json", "cards/redirects.json"];
const info = (more) => ({ format: "pokemon", ...more });
const renumber = (from, to) => (space) => move({ root: space.root, from: `tst/${from}`, to: `tst/${to}` });
const describing = (more) => (space) => space.write({ [INFO]: info(more) });
const conflict = (ours, theirs) => `<<<<<<< ours\n${pretty(ours)}=======\n${pretty(theirs)}>>>>>>> theirs\n`;

describe.each(["merge", "diff3"])("with git's conflict style %s", (style) => {
  async function merging(base, ours, theirs) {
    const space = workspace({ ...run("tst", 1, 3), [INFO]: info() });
    await base(space);
    space.commit().git("switch", "--create", "theirs");
    await theirs(space);
    space.commit().git("switch", "main");
    await ours(space);
    expect(() => space.commit().git("-c", `merge.conflictStyle=${style}`, "merge", "theirs")).toThrow();
    return space;
  }

  test("fix keeps the redirects of both sides, and validate says that it will", async () => {
    const space = await merging(renumber(1, 7), renumber(7, 8), renumber(2, 9));
    expect(await space.findings()).toMatchObject([
      { file: REDIRECTS, fixable: true, hint: expect.stringContaining("cardstock fix") },
    ]);
    const before = space.snapshot("cards");
    const planned = await fix({ root: space.root, dryRun: true });
    expect(space.snapshot("cards")).toEqual(before);
    expect(await fix({ root: space.root })).toEqual(planned);
    expect(space.json(REDIRECTS)).toEqual({
      "tst/en-US/001": "tst/en-US/008",
      "tst/en-US/002": "tst/en-US/009",
      "tst/en-US/007": "tst/en-US/008",
    });
    expect(await space.findings()).toEqual([]);
  });

  test("fix keeps the acceptances of both sides", async () => {
    const misprint = (at) => async (space) => {
      space.write({ [`cards/tst/en-US/00${at}.json`]: numbered(at, { hp: 65 }) });
      await accept({ root: space.root, id: `tst/${at}`, rule: "tens", reason: "As printed." });
    };
    const space = await merging(misprint(1), misprint(2), misprint(3));
    expect((await fix({ root: space.root })).summary).toMatchObject({ errors: 0, warnings: 0 });
    expect(space.json(INFO).accepted.map(({ card }) => card)).toEqual(["en-US/001", "en-US/002", "en-US/003"]);
  });

  test("what only one side changed or removed is no clash", async () => {
    const space = await merging(
      describing({ code: "OLD", aliases: ["A", "B"] }),
      describing({ code: "NEW", aliases: ["C", "B"] }),
      describing({ code: "OLD", aliases: ["A", "D"], official: true }),
    );
    await fix({ root: space.root });
    expect(space.json(INFO)).toEqual(info({ code: "NEW", aliases: ["C", "D"], official: true }));
  });

  test.each([
    [describing({ code: "ONE" }), describing({ code: "TWO" }), /"code" is "ONE" on one and "TWO" on the other/],
    [renumber(1, 8), renumber(1, 9), /"tst.en-US.001" is "tst.en-US.008" on one and "tst.en-US.009"/],
  ])("a real clash is explained, and left as it is: %#", async (ours, theirs, cause) => {
    const space = await merging(() => undefined, ours, theirs);
    const before = space.snapshot("cards");
    const { skipped } = await fix({ root: space.root });
    expect(skipped).toContainEqual(expect.objectContaining({ message: expect.stringMatching(cause) }));
    expect(await space.findings()).toContainEqual(expect.objectContaining({ hint: expect.stringMatching(cause) }));
    expect(space.snapshot("cards")).toEqual(before);
  });
});

test.each(["\n", "\r\n"])("markers that were committed are merged without git, with line ends %j", async (end) => {
  const [a, b, c] = ["tst/en-US/007", "tst/en-US/008", "tst/en-US/001"];
  const space = workspace({
    ...run("tst", 1, 2),
    [INFO]: conflict(info({ aliases: ["A"] }), info({ aliases: ["B"] })).replaceAll("\n", end),
    [REDIRECTS]: conflict({ [a]: b, [c]: a }, { [a]: c, [b]: c }).replaceAll("\n", end),
  });
  await fix({ root: space.root });
  expect([space.json(INFO), space.json(REDIRECTS)]).toEqual([info({ aliases: ["A", "B"] }), { [a]: c, [b]: c }]);
});

test("a side that is broken is not merged", async () => {
  const space = workspace({ ...run("tst", 1, 1), [INFO]: conflict(info(), info({ official: "yes" })) });
  expect((await fix({ root: space.root })).skipped).toMatchObject([
    { message: expect.stringContaining("One side has a mistake") },
  ]);
});

describe("the files of the community sources", () => {
  const [LINKS, RECORD, SOURCES] = ["cards/tst/links.json", "cards/tst/upstream.json", "cards/sources.json"];
  const record = (key, base) => ({ formatVersion: 2, entries: { [key]: { base } } });
  const conflicted = (files) => workspace({ ...run("tst", 1, 2), [INFO]: info(), ...files });

  test("keep the entries of both sides, and of two digests the one that links.json agrees with", async () => {
    const links = { "001": { tcgplayer_id: 7, cardmarket_id: 9 }, "002": { tcgplayer_id: 5 } };
    const digests = (a, b) => record("variants 001", `cardmarket_id=${digestOf(b)},tcgplayer_id=${digestOf(a)}`);
    const space = conflicted({
      [LINKS]: conflict({ variants: { "002": links["002"] } }, { variants: { "001": links["001"] } }),
      [RECORD]: conflict(digests(7, 8), digests(6, 9)),
      [SOURCES]: conflict(["a.zip"], ["b.zip"]),
    });
    const planned = await fix({ root: space.root, dryRun: true });
    expect(await fix({ root: space.root })).toEqual(planned);
    expect([LINKS, SOURCES].map(space.read)).toEqual([{ variants: links }, ["a.zip", "b.zip"]].map(pretty));
    expect(space.json(RECORD)).toEqual(digests(7, 9));
  });

  test("wait for a person where the sides give other Pokédex numbers", async () => {
    const numbers = (...dex_numbers) => ({ printings: { "001": { dex_numbers } } });
    const space = conflicted({
      [LINKS]: conflict(numbers(7), numbers(8)),
      [RECORD]: conflict(record("printings 001", "dex_numbers=a"), record("printings 001", "dex_numbers=b")),
    });
    const before = space.snapshot("cards");
    expect((await fix({ root: space.root })).skipped).toMatchObject([
      { file: LINKS, message: expect.stringContaining("clash") },
      { file: RECORD, message: expect.stringContaining(LINKS) },
    ]);
    expect(space.snapshot("cards")).toEqual(before);
  });
});
