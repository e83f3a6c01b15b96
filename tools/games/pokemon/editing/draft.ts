import { isDeepStrictEqual } from "node:util";
import type { FiledCard } from "../../../dataset/layout.js";
import { groupsBy } from "../../../util/collections.js";
import { isEmpty, listAt, omit, printJson, textAt, valueAt } from "../../../util/json/value.js";
import type { Draft, DraftPlace, Todo } from "../../editing.js";
import { iconFor, iconPrefix, type RawCard } from "../card.js";
import { numberFor } from "../collector-number.js";
import { BY_SOURCE } from "../identity.js";
import { printingOf, suffixOf } from "../names.js";
import { inExportOrder, printCard } from "../print.js";
import { relocate } from "./relocate.js";

type Place = DraftPlace<RawCard>;

const CREDITED = { artists: { text: "", list: [] }, regulation_mark: "", rarity: { designation: "", icon: "" } };

export const TEMPLATES: Record<string, RawCard> = {
  pokemon: {
    ...CREDITED,
    card_type: "POKEMON",
    stage: "",
    hp: null,
    types: [],
    weakness: { types: [], operator: "", amount: null },
    retreat: null,
    flavor_text: "",
    text: [{ kind: "ATTACK", name: "", text: "", cost: [], damage: { amount: null } }],
  },
  trainer: { ...CREDITED, card_type: "TRAINER", subtype: "", text: [{ kind: "TEXT_BOX", text: "" }] },
  energy: { card_type: "ENERGY", subtype: "", types: [] },
};

const USUAL_FOIL = { type: "FLAT_SILVER", mask: "REVERSE" };
const FILL = "Fill it in from the card, or remove it if the card has none.";
const GUESSED = "It is a guess. Check it against the card.";
const CHECK = "It was copied. Check it against the card.";

export function draft(start: FiledCard<RawCard> | string, place: Place): Draft {
  return typeof start === "string" ? fromTemplate(TEMPLATES[start] ?? {}, place) : fromCard(start, place);
}

function fromTemplate(template: RawCard, place: Place): Draft {
  const { lang } = place.address;
  const fixed = {
    name: "",
    lang,
    size: "STANDARD",
    back: "POKEMON_1999",
    set_icon: "",
    copyright: { text: "", year: null },
  };
  const card = inExportOrder({ ...fixed, ...template, ...imprintOf(place), ...foilOf(place) });
  const inEntry = ["name", "text", "cost", "damage"].map((key) => `text.0.${key}`);
  const blank = [...Object.keys(card), ...inEntry].filter((field) => {
    const value = valueAt(card, ...field.split("."));
    return value !== undefined && isEmpty(value);
  });
  const guessed = ["foil", ...(place.neighbours.length === 0 ? ["set_icon", "collector_number"] : [])];
  const filled = guessed.filter((key) => card[key]);
  return { text: printJson(card), todo: [...todo(blank, FILL), ...todo(filled, GUESSED)] };
}

function fromCard({ card: original, ...from }: FiledCard<RawCard>, place: Place): Draft {
  const { address } = place;
  const isSamePrinting = from.set === address.set && printingOf(from.name) === printingOf(address.name);
  const isOtherFoil = suffixOf(from.name) !== suffixOf(address.name);
  let card = relocate(omit(original, [...BY_SOURCE, ...(isOtherFoil ? ["foil"] : [])]), from, address);
  if (isOtherFoil) card = { ...card, ...foilOf(place) };
  if (!isSamePrinting) card = { ...card, ...imprintOf(place) };

  const has = (field: string) => !isEmpty(valueAt(card, ...field.split(".")));
  const entries = listAt(card, "text").flatMap((_, at) => [`text.${at}.name`, `text.${at}.text`]);
  const words = ["name", "subtitle", "artists.text", "stage_text", "flavor_text", ...entries].filter(has);
  const imprint = ["artists", "regulation_mark", "set_icon", "collector_number", "rarity", "copyright", "flavor_text"];
  return {
    text: printCard(card),
    todo: [
      ...todo(
        from.lang === address.lang ? [] : words,
        `It is still in ${from.lang}. Copy it from the ${address.lang} card.`,
      ),
      ...todo(isSamePrinting ? [] : imprint.filter(has), CHECK),
      ...todo(isOtherFoil || !isSamePrinting ? ["foil"] : [], foilHint(original, card)),
      ...todo(has("copyright") ? [] : ["copyright"], "Fill it in from the card."),
    ],
  };
}

function foilHint(model: RawCard, card: RawCard): string {
  if (isEmpty(model.foil) || isDeepStrictEqual(model.foil, card.foil)) return GUESSED;
  const edits = ["type", "mask"].map((key) => `foil.${key}=${textAt(model, "foil", key) ?? ""}`);
  const fate = card.foil === undefined ? "was dropped" : "was replaced by a guess";
  return `The model's foil ${fate}, since the new name is another variant's. If the card has that foil too, set ${edits.join(" ")}.`;
}

function todo(fields: readonly string[], hint: string): Todo[] {
  return fields.map((field) => ({ field, hint }));
}

/** The icon and the number, in the form that the set's other cards have. */
function imprintOf({ address, info, neighbours }: Place): RawCard {
  const cards = neighbours.map(({ card }) => card);
  const code = commonest(cards.map(iconPrefix)) ?? info.code ?? address.set.toUpperCase().replaceAll("_", "-");
  const icon = iconFor(code, address.lang);
  const part = (key: string) => cards.map((card) => textAt(card, "collector_number", key));
  const number = numberFor(printingOf(address.name), part("numerator")[0], commonest(part("denominator")));
  return { set_icon: icon, collector_number: number };
}

/** The foil that the set's other variants of this suffix mostly have. */
function foilOf({ address, neighbours }: Place): RawCard {
  const suffix = suffixOf(address.name);
  if (suffix === "") return {};
  const alike = neighbours.filter(({ name }) => suffixOf(name) === suffix).map(({ card }) => card.foil);
  const foil = alike.length > 0 ? commonest(alike) : suffix.includes("ph") ? USUAL_FOIL : undefined;
  return foil === undefined ? {} : { foil };
}

function commonest<T>(values: readonly T[]): T | undefined {
  const groups = groupsBy(values, (value) => JSON.stringify(value));
  return groups.sort((a, b) => b.length - a.length)[0]?.[0];
}
