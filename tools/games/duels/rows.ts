import type { DuelsRow } from "../../generated/duels.js";
import type { DerivedColumns, Table } from "../table.js";
import { childOf, isToken, typesOf, valueOf, type Tag } from "./card.js";
import { ENGLISH, languageCodes, standardTag, textIn } from "./languages.js";
import { printedAbilities, rulesText, withoutBars } from "./printed.js";
import { duelsCardsOf, type DuelsFile } from "./rules/support/cards-of.js";

type Row = Omit<DuelsRow, keyof DerivedColumns>;

export const table: Table = {
  schema: "duels-row.schema.json",
  rowsOf: (set) =>
    duelsCardsOf(set).flatMap((file) => {
      const rows = languageCodes()
        .map((code) => rowIn(file, code))
        .filter((row) => row.name ?? row.rules_text ?? row.flavor_text);
      // A helper card may have no text at all, and is still one of the set.
      return rows.length > 0 ? rows : [rowIn(file, ENGLISH)];
    }),
  indexes: [["set_key"], ["name"], ["card_name"]],
  listTables: { abilities: ["name"] },
  search: { name: ["name"], rules_text: ["rules_text"], flavor_text: ["flavor_text"] },
};

function rowIn({ card, id, set, name }: DuelsFile, code: string): Row {
  const attribute = (tag: string, name: string) => valueOf(card, tag, name)?.trim() || null;
  const [power, toughness] = [attribute("POWER", "value"), attribute("TOUGHNESS", "value")];
  const printed = printedAbilities(card, code);
  return {
    id,
    set_key: set,
    printing_id: `${set}/${name}`,
    lang: standardTag(code),
    name: plainText(childOf(card.root, "TITLE"), code) || null,
    card_name: attribute("CARDNAME", "text"),
    cost: attribute("CASTING_COST", "cost"),
    supertypes: typesOf(card, "SUPERTYPE"),
    types: typesOf(card, "TYPE"),
    subtypes: typesOf(card, "SUB_TYPE"),
    power,
    power_numeric: numberIn(power),
    toughness,
    toughness_numeric: numberIn(toughness),
    rules_text: withoutBars(rulesText(printed, code)) || null,
    abilities: printed.map((tag) => ({ kind: tag.name.replace(/_ABILITY$/, ""), text: plainText(tag, code) })),
    flavor_text: plainText(childOf(card.root, "FLAVOURTEXT"), code) || null,
    rarity: attribute("RARITY", "metaname"),
    expansion: attribute("EXPANSION", "value"),
    multiverse_id: attribute("MULTIVERSEID", "value"),
    artist: attribute("ARTIST", "name"),
    token: isToken(card),
  };
}

function plainText(tag: Tag | undefined, code: string): string {
  return withoutBars(textIn(tag, code));
}

function numberIn(text: string | null): number | null {
  return text !== null && /^[+-]?\d{1,9}$/.test(text) ? Number(text) : null;
}
