import { expect, test } from "vitest";
import { card, texts } from "../../testing/duels.js";
import { duels } from "./index.js";

test("a card gives a row for each of its languages, under the standard tag", () => {
  const ability = (attributes, byLanguage) => `<STATIC_ABILITY ${attributes}>${texts(byLanguage)}</STATIC_ABILITY>`;
  const text = card({
    TITLE: `<TITLE>${texts({ "en-US": "Moss Toad", "fr-FR": "", "jp-JA": "苔蛙" })}</TITLE>`,
    body: [
      '<SUB_TYPE metaname="Frog" /><SUB_TYPE metaname="Druid" />',
      `<FLAVOURTEXT>${texts({ "en-US": "It |sits|." })}</FLAVOURTEXT>`,
      ability("", { "en-US": "Hop", "jp-JA": "跳" }),
      ability('commaspace="1"', { "en-US": "skip", "jp-JA": "躍" }),
      ability('resource_id="0"', { "en-US": "Handed to another card." }),
      ability("", { "en-US": "It naps. |(Often.)|" }),
    ].join(""),
  });
  const common = {
    cost: "{1}{G}",
    supertypes: [],
    types: ["Creature"],
    subtypes: ["Frog", "Druid"],
    power: "1",
    toughness: "2",
    artist: "Cardstock",
    token: false,
  };
  const file = { set: "tst", lang: "mul", name: "TOAD", id: "tst/mul/TOAD", value: duels.files.parse(text).value };
  expect(duels.table.rowsOf({ cards: [file] })).toMatchObject([
    {
      ...common,
      lang: "en-US",
      name: "Moss Toad",
      rules_text: "Hop, skip\nIt naps. (Often.)",
      flavor_text: "It sits.",
    },
    { ...common, lang: "ja-JP", name: "苔蛙", rules_text: "跳、躍", flavor_text: null },
  ]);
});
