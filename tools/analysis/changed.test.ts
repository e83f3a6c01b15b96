import { expect, test } from "vitest";
import { accept, move, UsageError, validate } from "../index.js";
import { attack, pokemon } from "../testing/cards.js";
import { numbered, repository } from "../testing/history.js";
import { dataset } from "../testing/workspace.js";

const untidy = (at, changes) => numbered(at, { name: `Fern  ${at}`, ...changes });
const withOldFindings = () =>
  repository().commit({
    "cards/fan/en-US/003.json": numbered(3, { set_icon: "FAN_EN", hp: 65 }),
    "cards/tst/en-US/002.json": untidy(2),
    "cards/tst/en-US/004.json": untidy(4),
  });
const brief = ({ findings }) =>
  findings.map(({ file, rule, introduced }) => `${file.slice(6, -5)} ${rule}${introduced ? " new" : ""}`);

test("what a change introduced comes first, even where it has moved an old finding down", async () => {
  const space = withOldFindings();
  space.write({ "cards/tst/en-US/004.json": { subtitle: "First", ...untidy(4, { hp: 65 }) } });
  const first = ["tst/en-US/004 layout new", "tst/en-US/004 tens new"];
  expect(brief(await validate({ root: space.root, changed: "HEAD" }))).toEqual([...first, "tst/en-US/004 spacing"]);
  expect(brief(await validate({ root: space.root, since: "HEAD" }))).toEqual([
    ...first,
    "fan/en-US/003 tens",
    "tst/en-US/002 spacing",
    "tst/en-US/004 spacing",
  ]);
});

test("--changed checks nothing in a clean tree, sees new and removed files, and needs git", async () => {
  const space = withOldFindings();
  await move({ root: space.root, from: "tst/002", to: "tst/009" });
  expect(brief(await validate({ root: space.root, changed: "HEAD" }))).toEqual(["tst/en-US/009 spacing"]);
  expect(await space.commit().run(["validate", "--changed"])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("Checked 0"),
  });
  space.commit({ "cards/tst/en-US/009.json": null, "cards/mod/notes.txt": "" });
  expect(await space.run(["validate", "--changed", "HEAD~1"])).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/stray-file {2}new[^]*redirect {2}new/),
  });
  await expect(validate({ root: dataset({ "tst/en-US/001": pokemon() }).root, changed: "HEAD" })).rejects.toThrow(
    UsageError,
  );
});

test("annotations are escaped, and card text runs no command in a workflow's log", async () => {
  const space = withOldFindings();
  const name = "100%0A\n::add-mask::x ##[error]";
  space.write({
    "cards/tst/en-US/a,b.json": pokemon({
      collector_number: undefined,
      text: [attack({ name, damage: { amount: 25 } })],
    }),
  });
  const env = { ...process.env, GITHUB_ACTIONS: "true", GITHUB_WORKSPACE: space.root };
  const { status, stdout } = await space.run(["validate", "--format", "github"], { env });
  const lines = stdout.trimEnd().split("\n");
  expect([status, lines.pop()]).toEqual([1, expect.stringMatching(/^Checked.* new\)\.$/)]);
  expect(lines.filter((line) => !/^::(error|warning) file=[^,:]+,line=\d+,col=\d+,title=[^,:]+::/.test(line))).toEqual(
    [],
  );
  expect(lines[0]).toContain("file=cards/tst/en-US/a%2Cb.json");
  expect(lines.at(-1)).toContain("title=spacing (not from this change)");
  expect(stdout).toContain("100%250A");
  expect(stdout + (await space.run(["validate"], { env })).stdout).not.toContain("##[");
});

test("accept records a finding for one file or for a printing, and names those that there are", async () => {
  const { root, findings, json } = withOldFindings();
  const reason = "It is printed so.";
  await expect(accept({ root, id: "fan/003", rule: "spacing", reason })).rejects.toThrow(/It has tens in hp/);
  await expect(accept({ root, id: "fan/003", rule: "tens", reason: " " })).rejects.toThrow(/reason/);
  await accept({ root, id: "fan/003", rule: "tens", reason });
  await accept({ root, id: "tst/en-US/002", rule: "spacing", reason });
  expect(json("cards/fan/set.json").accepted).toEqual([
    { card: "en-US/003", rule: "tens", field: "hp", value: 65, reason },
  ]);
  expect(await findings()).toMatchObject([{ file: "cards/tst/en-US/004.json" }]);
});
