import type { RawCard } from "../../games/pokemon/card.js";
import { typeInName } from "../../games/pokemon/symbols.js";
import type { RarityIcon } from "../../generated/pokemon.js";
import { isEmpty, isObject, omit, textAt, valueAt } from "../../util/json/value.js";

const RENAMED_ICONS: Record<string, RarityIcon> = {
  BLACK_CIRCLE: "SOLID_CIRCLE",
  BLACK_DIAMOND: "SOLID_DIAMOND",
  BLACK_STAR: "SOLID_STAR",
};

/** Brings a record of 2023 into today's shape. Its empty values go when the card is printed, like any others. */
export function modernize(record: RawCard): RawCard {
  const icon = textAt(RENAMED_ICONS, textAt(record, "rarity", "icon") ?? "");
  const renamed = icon && isObject(record.rarity) ? { ...record, rarity: { ...record.rarity, icon } } : record;
  if (!isObject(record._tcgl) || valueAt(record, "ext", "tcgl") !== undefined) return renamed;

  const card = omit(renamed, ["_tcgl"]);
  card.ext = { tcgl: record._tcgl, ...(isObject(record.ext) ? record.ext : {}) };
  if (card.card_type === "POKEMON") card.retreat ??= 0;
  if (card.card_type === "ENERGY" && card.subtype === "BASIC" && isEmpty(card.types)) {
    const type = typeInName(textAt(card, "name") ?? "");
    if (type) card.types = [type];
  }
  return card;
}
