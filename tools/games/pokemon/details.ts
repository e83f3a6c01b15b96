import { isEmpty, isList, listAt, textAt, valueAt, type FieldPath } from "../../util/json/value.js";
import { capitalize } from "../../util/wording.js";
import type { Detail } from "../profile.js";
import type { RawCard } from "./card.js";
import { KIND_NAMES } from "./field-names.js";

/** All that sets a variant apart, such as "COSMOS HOLO, 1ST_EDITION". */
export function finishOf(card: RawCard): string | undefined {
  if (!card.foil && !card.stamps && !card.print_run && card.size !== "JUMBO") return undefined;
  const size = card.size === "JUMBO" ? card.size : "";
  return asList([foilOf(card), ...listAt(card, "stamps"), card.print_run, size]) || undefined;
}

function foilOf(card: RawCard): string | undefined {
  return asList([valueAt(card, "foil", "type"), valueAt(card, "foil", "mask")], " ") || undefined;
}

/** In the order of the printed card, from top to bottom. */
export function details(card: RawCard): Detail[] {
  const plain = (...path: FieldPath) => ({ field: path.join("."), text: asList(valueAt(card, ...path)) });
  const joined = (field: string, ...parts: unknown[]) => ({ field, text: parts.map(asText).join("").trim() });
  const modifier = (key: string) =>
    joined(key, plain(key, "types").text, " ", valueAt(card, key, "operator"), valueAt(card, key, "amount"));

  const entries = listAt(card, "text").flatMap((entry, at) => {
    const kind = textAt(entry, "kind") ?? "";
    return [
      joined(`text.${at}`, capitalize(textAt(KIND_NAMES, kind) ?? kind)),
      plain("text", at, "name"),
      plain("text", at, "cost"),
      joined(`text.${at}.damage`, valueAt(entry, "damage", "amount"), valueAt(entry, "damage", "suffix")),
      plain("text", at, "text"),
    ];
  });
  return [
    ...["name", "subtitle", "level", "card_type", "subtype", "stage"].map((key) => plain(key)),
    ...["evolves_from", "stage_text", "hp", "types", "tags"].map((key) => plain(key)),
    ...entries,
    ...["weakness", "resistance"].map(modifier),
    ...["retreat", "flavor_text"].map((key) => plain(key)),
    plain("artists", "text"),
    ...["regulation_mark", "set_icon"].map((key) => plain(key)),
    plain("collector_number", "full"),
    plain("rarity", "designation"),
    joined("foil", foilOf(card)),
    ...["stamps", "print_run"].map((key) => plain(key)),
    ...(card.size === "STANDARD" ? [] : [plain("size")]),
    ...(card.back === "POKEMON_1999" ? [] : [plain("back")]),
    plain("copyright", "text"),
  ].filter(({ text }) => text !== "");
}

export function asText(value: unknown): string {
  return isEmpty(value) ? "" : typeof value === "string" ? value : JSON.stringify(value);
}

/** Fixed values stay as a file has them, so that they can be copied into an edit. */
function asList(value: unknown, separator = ", "): string {
  return (isList(value) ? value : [value]).map(asText).filter(Boolean).join(separator);
}
