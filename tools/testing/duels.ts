import { expect, test } from "vitest";
import { fix } from "../index.js";
import { textAtFinding, workspace } from "./workspace.js";

/** `LOCALISED_TEXT` tags from texts by language code. */
export const texts = (byLanguage) =>
  Object.entries(byLanguage)
    .map(([code, text]) => `<LOCALISED_TEXT LanguageCode="${code}"><![CDATA[${text}]]></LOCALISED_TEXT>`)
    .join("\n    ");

/** The text of an invented card. A key in capitals replaces that tag, and `body` adds more. */
export function card({ name = "MOSS_TOAD_1", body = "", root = '<CARD_V2 ExportVersion="1">', ...tags } = {}) {
  const all = {
    FILENAME: `<FILENAME text="${name}" />`,
    CARDNAME: '<CARDNAME text="MOSS_TOAD" />',
    TITLE: `<TITLE>\n    ${texts({ "en-US": "Moss Toad" })}\n  </TITLE>`,
    MULTIVERSEID: '<MULTIVERSEID value="1" />',
    ARTID: `<ARTID value="${name.replace(/\W/g, "")}" />`,
    ARTIST: '<ARTIST name="Cardstock" />',
    CASTING_COST: '<CASTING_COST cost="{1}{G}" />',
    TYPE: '<TYPE metaname="Creature" />',
    EXPANSION: '<EXPANSION value="TST" />',
    RARITY: '<RARITY metaname="C" />',
    POWER: '<POWER value="1" />',
    TOUGHNESS: '<TOUGHNESS value="2" />',
    ...tags,
    body,
  };
  const lines = Object.values(all).flatMap((tag) => (tag ? `  ${tag}` : []));
  return ['<?xml version="1.0"?>', root, ...lines, "</CARD_V2>", ""].join("\n");
}

export const card2013 = (changes = {}) => card({ root: "<CARD_V2>", ...changes });

/** A card with one ability that holds these tags. */
export const withAbility = (kind, parts, make = card) =>
  make({ body: `<${kind}_ABILITY>\n    ${[parts].flat().join("\n    ")}\n  </${kind}_ABILITY>` });

export const titled = (title, name) =>
  card({ TITLE: `<TITLE>${texts({ "en-US": title })}</TITLE>`, CARDNAME: `<CARDNAME text="${name}" />` });

export const ACTION = "<RESOLUTION_TIME_ACTION>Croak()</RESOLUTION_TIME_ACTION>";
export const TRIGGER = '<TRIGGER value="ATTACKING" />';
export const TOAD = "cards/tst/mul/MOSS_TOAD_1.xml";

/**
 * A workspace with one card, or with several by "set/NAME" and more of `set.json` under `info`. Unless that says
 * otherwise, a set is in the dialect of its first card.
 */
export function mod(cards) {
  const { info, ...files } = typeof cards === "string" || Buffer.isBuffer(cards) ? { "tst/MOSS_TOAD_1": cards } : cards;
  const space = workspace();
  for (const [id, text] of Object.entries(files).reverse()) {
    const [set, name] = id.split("/");
    const dialect = text.includes("<CARD_V2>") ? "2013" : "2014";
    space.write({
      [`cards/${set}/mul/${name}.xml`]: text,
      [`cards/${set}/set.json`]: { format: "duels", dialect, ...info },
    });
  }
  return space;
}

/** The toad in a set with these facts. */
export const inSet = (text, info) => ({ "tst/MOSS_TOAD_1": text, info });

/**
 * Tests a rule from a table.
 * - `reports`: [cards, message and hint, the text that it points at]. That must be the only finding.
 * - `allows`: cards on which no rule has anything to say.
 * - `repairs`: [card, the card after `fix`].
 */
export function testRule(rule, { reports, allows, repairs = [] }) {
  test.each(reports.map(([cards, words, place]) => ({ cards, words, place })))(
    "reports $words",
    async ({ cards, words, place }) => {
      const space = mod(cards);
      const findings = await space.findings();
      expect(findings).toMatchObject([{ rule }]);
      const [finding] = findings;
      expect(`${finding.message} ${finding.hint}`).toMatch(words);
      expect(textAtFinding(space.read(finding.file), finding).slice(0, place.length)).toBe(place);
    },
  );
  test.each(Object.entries(allows))("allows %s", async (_name, cards) => {
    expect(await mod(cards).findings()).toEqual([]);
  });
  test.each(repairs)("repairs case %#", async (before, after) => {
    const space = mod(before);
    await fix({ root: space.root });
    expect(space.read(TOAD)).toBe(after);
  });
}
