// The kinds of mistake that the mutation test plants. Each changes a card in place, and returns false if the card is
// not one that such a mistake can be made in.

const TYPES = ["GRASS", "FIRE", "WATER", "LIGHTNING", "PSYCHIC", "FIGHTING", "DARKNESS", "METAL"];

const otherType = (...taken) => TYPES.find((type) => !taken.flat().includes(type));
const entry = (card, kind, test = () => true) => card.text?.find((it) => it.kind === kind && test(it));
const attack = (card, test) => entry(card, "ATTACK", test);
const worded = (card, pattern = /./) =>
  card.text?.find(({ kind, text }) => /ATTACK|ABILITY|TEXT_BOX/.test(kind) && pattern.test(text ?? ""));
const isEx = (card) => card.tags?.includes("EX_LOWER");

/** Applies a change to a part of the card, if it has that part. */
const on = (partOf, change) => (card) => {
  const part = partOf(card);
  if (part) change(part, card);
  return Boolean(part);
};
const when = (test, change) => on((card) => test(card) && card, change);
const set = (key, valueOf, test = (card) => card[key] !== undefined) =>
  when(test, (card) => (card[key] = valueOf(card[key], card)));
const drop = (key, test = () => true) =>
  when(
    (card) => card[key] && test(card),
    (card) => (card[key] = undefined),
  );
const reword = (pattern, replacement) =>
  on(
    (card) => worded(card, pattern),
    (part) => (part.text = part.text.replace(pattern, replacement)),
  );
const dropEntry = (find) => on(find, (part, card) => (card.text = card.text.filter((it) => it !== part)));
const untag = (tag) =>
  when(
    (card) => card.tags?.includes(tag),
    (card) => {
      card.tags = card.tags.filter((it) => it !== tag);
      if (card.tags.length === 0) delete card.tags;
    },
  );
const withDamage = (card) => attack(card, ({ damage }) => damage)?.damage;
const numbered = (card) => card.collector_number.denominator && card.collector_number;

/** Mistakes that show in the card itself, or against the rest of its set. */
export const SELF_EVIDENT = {
  "HP in quotes": set("hp", String),
  "HP not in tens": set("hp", (hp) => hp + 5),
  "HP with a zero too many": set(
    "hp",
    (hp) => hp * 10,
    (card) => card.hp >= 50,
  ),
  "HP left out": drop("hp"),
  "HP on an ordinary Trainer": set(
    "hp",
    () => 60,
    (card) => card.subtype === "SUPPORTER",
  ),
  "a misspelt key": when(
    (card) => card.weakness,
    (card) => ((card.weaknes = card.weakness), delete card.weakness),
  ),
  "a type in small letters": set("types", ([type]) => [type.toLowerCase()]),
  "x for × in a weakness": on(
    (card) => card.weakness,
    (weakness) => (weakness.operator = "x"),
  ),
  "weakness left out": drop("weakness"),
  "a wrong weakness amount": on(
    (card) => card.weakness,
    (weakness) => (weakness.amount = 20),
  ),
  "a wrong resistance amount": on(
    (card) => card.resistance,
    (resistance) => (resistance.amount = 20),
  ),
  "resistance copied from the weakness": on(
    (card) => card.resistance,
    (it, card) => (it.types = card.weakness.types),
  ),
  "an absurd retreat cost": set("retreat", (retreat) => retreat + 10),
  "damage not in tens": on(withDamage, (damage) => (damage.amount += 3)),
  "Colorless first in a cost": on(
    (card) => attack(card, ({ cost }) => cost[0] !== "COLORLESS" && cost.at(-1) === "COLORLESS"),
    ({ cost }) => cost.reverse(),
  ),
  "FREE beside a symbol": on(attack, ({ cost }) => cost.push("FREE")),
  "the text of a + or × attack left out": on(
    (card) => attack(card, ({ damage }) => damage?.suffix),
    (part) => delete part.text,
  ),
  "an attack pasted twice": on(attack, (part, card) => card.text.splice(card.text.indexOf(part), 0, { ...part })),
  "an Ability below the attack": when(
    (card) => card.card_type === "POKEMON" && card.text[0].kind === "ABILITY",
    ({ text }) => text.splice(1, 0, text.shift()),
  ),
  "an evolved Pokémon made Basic": set(
    "stage",
    () => "BASIC",
    (card) => card.stage && card.stage_text,
  ),
  "evolves-from left out": drop("stage_text", (card) => card.stage),
  "evolves from itself": set(
    "stage_text",
    (text, { name }) => text.replace(/ (from|da) .*/, ` $1 ${name}`),
    (card) => / (from|da) /.test(card.stage_text),
  ),
  "an untranslated evolution line": set(
    "stage_text",
    (text) => text.replace("Si evolve da", "Evolves from"),
    (card) => /^Si evolve da/.test(card.stage_text),
  ),
  "an Item made a Supporter": set(
    "subtype",
    () => "SUPPORTER",
    (card) => card.subtype === "ITEM",
  ),
  "a Supporter made a Stadium": set(
    "subtype",
    () => "STADIUM",
    (card) => card.subtype === "SUPPORTER",
  ),
  "the reminder left out": dropEntry((card) => card.card_type === "TRAINER" && card.text.at(-1)),
  "a word dropped from a reminder": on(
    (card) => card.card_type === "TRAINER" && card.text.at(-1),
    (part) => (part.text = part.text.replace(/ \S+/, "")),
  ),
  "the rule box left out": dropEntry((card) => !card.tags?.includes("MEGA_EVOLUTION") && entry(card, "RULE_BOX")),
  "a wrong Prize count": on(
    (card) => !card.tags?.includes("MEGA_EVOLUTION") && entry(card, "RULE_BOX"),
    (part) => (part.text = part.text.replace("2", "3").replace("due", "tre")),
  ),
  "the ex tag left out": untag("EX_LOWER"),
  "the Tera tag left out": untag("TERA"),
  "the ACE SPEC tag left out": untag("ACE_SPEC"),
  "a tag twice": set("tags", (tags) => [...tags, tags[0]]),
  "ex written as in another language": set(
    "name",
    (name) => name.replace(/[ -]ex\b/, (it) => (it === " ex" ? "-ex" : " ex")),
    isEx,
  ),
  "EX in capitals": set("name", (name) => name.replace(/\bex\b/, "EX"), isEx),
  "ex dropped from the name": set("name", (name) => name.replace(/[ -]ex\b/, ""), isEx),
  "another rarity's icon": on(
    (card) => card.rarity,
    (rarity) => (rarity.icon = rarity.icon === "SOLID_STAR" ? "GOLD_STAR" : "SOLID_STAR"),
  ),
  "rarity left out": drop("rarity", (card) => card.subtype !== "BASIC"),
  "a secret card made Rare": set(
    "rarity",
    () => ({ designation: "RARE", icon: "SOLID_STAR" }),
    (card) => card.collector_number.numeric > Number(card.collector_number.denominator),
  ),
  "regulation mark left out": drop("regulation_mark"),
  "a regulation mark on Basic Energy": set(
    "regulation_mark",
    () => "G",
    (card) => card.subtype === "BASIC",
  ),
  "a Basic Energy of the wrong type": set(
    "types",
    (types) => [otherType(types)],
    (card) => card.subtype === "BASIC",
  ),
  "a stale numeric": on(
    (card) => card.collector_number,
    (number) => number.numeric++,
  ),
  "a wrong denominator": on(numbered, (number) => {
    number.denominator = String(Number(number.denominator) + 100);
    number.full = `${number.numerator}/${number.denominator}`;
  }),
  "another set's icon": set("set_icon", (icon) => icon.replace(/^[A-Z]+/, "ZZZ")),
  "another language's icon": set("set_icon", (icon) => icon.replace(/_..$/, icon.endsWith("_EN") ? "_DE" : "_EN")),
  "a stale copyright year": on(
    (card) => card.copyright,
    (copyright) => copyright.year--,
  ),
  "copyright left out": drop("copyright"),
  "artists left out": drop("artists"),
  "flavor text left out": drop("flavor_text"),
  "another artist in the list": on(
    (card) => card.artists,
    (artists) => (artists.list = ["The Cardstock project"]),
  ),
  "a typo in an artist's name": on(
    (card) => card.artists,
    (artists) => {
      artists.list = [artists.list[0].replace(/.(.)$/, "$1")];
      artists.text = `Illus. ${artists.list[0]}`;
    },
  ),
  "a zero-width space": reword(/ /, "\u200B "),
  "a doubled space": reword(/ /, "  "),
  "a space after the name": set("name", (name) => `${name} `),
  "a line break where the card wraps": reword(/(?<=\p{L}) /u, "\n"),
  "text encoded twice": reword(/é/g, "Ã©"),
  "a decomposed accent": reword(/é/, "e\u0301"),
  "a lost accent": reword(/Pokémon/, "Pokemon"),
  "pasted HTML": reword(/^\S+/, "<b>$&</b>"),
  "a symbol in square brackets": reword(/\{(.)\}/, "[$1]"),
  "a symbol as an unknown letter": reword(/\{.\}/, "{X}"),
  "a bracket left open": reword(/\)/, ""),
  "rules text cut off": reword(/ \S+ \S+$/, ""),
  "flavor text cut off": set("flavor_text", (text) => text.replace(/ \S+ \S+$/, "")),
};

/** Plausible wrong values, which only another language or a reprint of the card can show. */
export const PLAUSIBLE = {
  "a wrong HP": set("hp", (hp) => hp + 10),
  "a wrong type": set(
    "types",
    (types) => [otherType(types)],
    (card) => card.stage,
  ),
  "a wrong weakness": on(
    (card) => card.weakness,
    (it, card) => (it.types = [otherType(it.types, card.resistance?.types)]),
  ),
  "resistance left out": drop("resistance"),
  "a wrong retreat cost": set("retreat", (retreat) => (retreat + 1) % 5),
  "Stage 1 and Stage 2 mixed up": set(
    "stage",
    (stage) => (stage === "STAGE1" ? "STAGE2" : "STAGE1"),
    (card) => card.stage && card.stage_text,
  ),
  "a wrong damage": on(withDamage, (damage) => (damage.amount += 10)),
  "a damage sign left out": on(
    (card) => attack(card, ({ damage }) => damage?.suffix)?.damage,
    (damage) => delete damage.suffix,
  ),
  "a symbol too many in a cost": on(
    (card) => attack(card, ({ cost }) => cost[0] !== "FREE"),
    ({ cost }) => cost.push("COLORLESS"),
  ),
  "an attack left out": dropEntry((card) => card.text?.filter(({ kind }) => kind === "ATTACK")[1]),
  "an Ability left out": dropEntry((card) => entry(card, "ABILITY")),
  "an attack's text left out": on(
    (card) => attack(card, ({ damage, text }) => damage && !damage.suffix && text),
    (part) => delete part.text,
  ),
  "a wrong number in text": reword(/\d\d+/, (number) => String(Number(number) + 10)),
  "a wrong symbol in text": reword(/\{.\}/, (symbol) => (symbol === "{G}" ? "{W}" : "{G}")),
  "a wrong regulation mark": set("regulation_mark", (mark) => (mark === "G" ? "H" : "G")),
  "Common made Uncommon": set(
    "rarity",
    () => ({ designation: "UNCOMMON", icon: "SOLID_DIAMOND" }),
    (card) => card.rarity?.designation === "COMMON",
  ),
  "text left in English": (card, english) =>
    card.lang !== "en-US" &&
    on(worded, (part) => (part.text = english?.text[card.text.indexOf(part)].text ?? "Draw it."))(card),
};
