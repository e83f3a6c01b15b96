// Invented cards for tests, with their keys in export order. A change to `undefined` leaves a field out.

const without = (card) => JSON.parse(JSON.stringify(card));

export function number(numeric) {
  const numerator = String(numeric).padStart(3, "0");
  return { full: `${numerator}/050`, numerator, denominator: "050", numeric };
}

export const REVERSE = { type: "FLAT_SILVER", mask: "REVERSE" };

export const TEXT_BOX = { kind: "TEXT_BOX", text: "Tidy your Bench into a straight line." };
export const REMINDER = { kind: "REMINDER", text: "Items never run out." };
export const RULE_BOX = { kind: "RULE_BOX", name: "Test ex rule", text: "Losing it costs 2 Prize cards." };
export const EFFECT = { kind: "EFFECT", name: "Tera", text: "It glitters on the Bench." };
export const ABILITY = { kind: "ABILITY", name: "Damp", text: "It never dries out." };

export const attack = (changes = {}) =>
  without({ kind: "ATTACK", name: "Nibble", text: undefined, cost: ["GRASS"], damage: { amount: 20 }, ...changes });

/** A Pokémon typed by hand, which belongs in `cards/<set>/en-US/001.json`. */
export function pokemon(changes = {}) {
  return without({
    name: "Mossmite",
    subtitle: undefined,
    card_type: "POKEMON",
    subtype: undefined,
    lang: "en-US",
    foil: undefined,
    size: "STANDARD",
    back: "POKEMON_1999",
    artists: undefined,
    regulation_mark: "H",
    set_icon: "TST_EN",
    collector_number: number(1),
    rarity: { designation: "COMMON", icon: "SOLID_CIRCLE" },
    copyright: { text: "©2026 The Cardstock project", year: 2026 },
    tags: undefined,
    stage: "BASIC",
    stage_text: undefined,
    hp: 60,
    types: ["GRASS"],
    weakness: { types: ["FIRE"], operator: "×", amount: 2 },
    retreat: 1,
    flavor_text: undefined,
    text: [attack()],
    ...changes,
  });
}

const NO_CREATURE = { stage: undefined, hp: undefined, types: undefined, weakness: undefined, retreat: undefined };

export function trainer(changes = {}) {
  const item = { name: "Ruler", card_type: "TRAINER", subtype: "ITEM", tags: ["ITEM"], text: [TEXT_BOX, REMINDER] };
  return pokemon({ ...NO_CREATURE, ...item, ...changes });
}

export function ex(changes = {}) {
  const rarity = { designation: "DOUBLE_RARE", icon: "TWO_BLACK_STARS" };
  return pokemon({ name: "Mossmite ex", rarity, tags: ["EX_LOWER"], text: [attack(), RULE_BOX], ...changes });
}

export const evolved = (changes = {}) =>
  pokemon({ name: "Mossmoth", stage: "STAGE1", stage_text: "Evolves from Mossmite", ...changes });

export const credit = (...list) => ({ text: `Illus. ${list.join(" & ")}`, list });

/** The fields that put a card in another language. */
export function inLanguage(lang) {
  return { lang, set_icon: `TST_${lang === "es-419" ? "LA" : lang.slice(0, 2).toUpperCase()}` };
}

export function energy(changes = {}) {
  const basic = { name: "Basic {W} Energy", card_type: "ENERGY", subtype: "BASIC", types: ["WATER"] };
  return pokemon({ ...NO_CREATURE, ...basic, regulation_mark: undefined, text: undefined, ...changes });
}

/** The card as upstream would send it under this id, such as "tst_1_ph". */
export function imported(cardID, card = pokemon(), tcgl = {}) {
  const ext = { tcgl: { cardID, reldate: "2026-03-01 17:00:00+00:00", key: cardID.split("_")[0], ...tcgl } };
  return without({ ...card, ext, images: { tcgl: { png: { front: `https://cards.example/${cardID}.png` } } } });
}
