import { expect, test } from "vitest";
import { fix } from "../../../../index.js";
import { pokemon } from "../../../../testing/cards.js";
import { dataset, pretty } from "../../../../testing/workspace.js";

const card = pokemon();
const clean = pretty(card);
const { hp, ...rest } = card;

test.each([
  [clean.replaceAll("\n", "\r\n"), "has Windows (CRLF) line ends", 1],
  [JSON.stringify(card), "is minified, all on one line", 1],
  [clean.replace("×", "\\u00d7"), "writes characters as \\u escapes", 32],
  [`${JSON.stringify(card, null, "\t")}\n`, "is indented with tabs", 2],
  [clean.replace('"hp": 60', '"hp":60'), "is not laid out one value to a line and indented by two spaces", 24],
  [clean.trimEnd(), "lacks a final newline", 48],
  [pretty({ hp, ...rest }), 'has its keys out of order ("hp" comes before "name")', 2],
  [clean.replaceAll("\n", "\r\n").trimEnd(), "has Windows (CRLF) line ends and lacks a final newline", 1],
])("case %# is only a warning, which names its cause and which fix repairs", async (text, cause, line) => {
  const space = dataset({ "tst/en-US/001": text });
  expect(await space.findings()).toMatchObject([
    { rule: "layout", severity: "warning", message: `The file ${cause}.`, line, fixable: true },
  ]);
  await fix({ root: space.root });
  expect(space.read("cards/tst/en-US/001.json")).toBe(clean);
});
