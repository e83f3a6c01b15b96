import type { FiledCard } from "../../../dataset/layout.js";
import { majorityOf } from "../../../util/collections.js";
import type { Draft, DraftPlace } from "../../editing.js";
import { ROOT, valueOf, type DuelsCard } from "../card.js";
import { withFields } from "../edit.js";
import { FILENAME } from "../identity.js";
import { storedForm } from "../xml/prolog.js";
import { readTree } from "../xml/tree.js";

const EVERY_CARD = ["CARDNAME.text", "TITLE.en-US", "MULTIVERSEID.value", "ARTID.value"];
const ON_THE_FACE = ["ARTIST.name", "CASTING_COST.cost", "RARITY.metaname"];

/** The values of each kind of card. An empty one is to be filled in. */
export const TEMPLATES: Record<string, Record<string, string>> = {
  creature: { "TYPE.metaname": "Creature", "SUB_TYPE.metaname": "", "POWER.value": "", "TOUGHNESS.value": "" },
  spell: { "TYPE.metaname": "Sorcery", "SPELL_ABILITY.en-US": "", "SPELL_ABILITY.RESOLUTION_TIME_ACTION": "" },
};

export function draft(start: FiledCard<DuelsCard> | string, place: DraftPlace<DuelsCard>): Draft {
  const { address, info, neighbours } = place;
  if (typeof start !== "string") {
    const hint = "It was copied. Give the new card its own, unless it is a reprint.";
    const text = storedForm(renamed(start.card, address.name).source);
    return { text, todo: EVERY_CARD.map((field) => ({ field, hint })) };
  }
  const expansions = neighbours.map(({ card }) => valueOf(card, "EXPANSION", "value"));
  const values = Object.entries({
    ...Object.fromEntries([...EVERY_CARD, ...ON_THE_FACE].map((field) => [field, ""])),
    "EXPANSION.value": majorityOf(expansions)?.value ?? "",
    ...TEMPLATES[start],
  });
  const version = info.dialect === "2013" ? "" : ' ExportVersion="1"';
  const card = values.reduce(
    (filled, [field, value]) => withFields(filled, [{ path: field.split("."), value }]),
    renamed(readTree(`<?xml version="1.0" encoding="UTF-8"?>\n<${ROOT}${version}/>\n`), address.name),
  );
  const blank = values.filter(([, value]) => value === "");
  return { text: card.source, todo: blank.map(([field]) => ({ field, hint: "Fill it in." })) };
}

export function renamed(card: DuelsCard, name: string): DuelsCard {
  return withFields(card, [{ path: FILENAME, value: name }]);
}
