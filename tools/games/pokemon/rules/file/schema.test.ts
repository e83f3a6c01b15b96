import { describe, expect, test } from "vitest";
import { attack, energy, imported, pokemon, REMINDER, trainer } from "../../../../testing/cards.js";
import { dataset, findingsFor, pretty, textAtFinding } from "../../../../testing/workspace.js";

const box = { kind: "TEXT_BOX", text: "Count your cards." };
const ability = { kind: "ABILITY", name: "Doze", text: "This card is asleep." };

test.each(
  Object.entries({
    "a Pokémon of two types with two artists": pokemon({
      types: ["FAIRY", "DRAGON"],
      artists: { text: "Illus. Cardstock / Cardstock Studio", list: ["Cardstock", "Cardstock Studio"] },
    }),
    "an oversized championship card": pokemon({ size: "G8_OVERSIZED", back: "WORLD_CHAMPIONSHIPS_2023_GREEN" }),
    "a free attack without damage": pokemon({ text: [attack({ cost: ["FREE"], damage: undefined, text: "Wave." })] }),
    "a fossil": trainer({
      tags: ["ITEM", "PLAYABLE_TRAINER"],
      hp: 60,
      text: [box, ability, REMINDER],
    }),
    "a Tool with an attack": trainer({ subtype: "TOOL", tags: ["TOOL"], text: [box, attack(), REMINDER] }),
    "a Special Energy": energy({ subtype: "SPECIAL", types: undefined, text: [box] }),
    "an imported card without copyright": imported("tst_1", pokemon({ copyright: undefined })),
    "unknown keys under ext and images": { ...pokemon(), ext: { shop: { sku: 7 } }, images: { tcgl: { webp: {} } } },
    "a regulation mark yet to come": pokemon({ regulation_mark: "M" }),
    "an unnumbered card": energy({ collector_number: undefined }),
  }),
)("accepts %s", async (_name, card) => {
  expect(await findingsFor(card)).toEqual([]);
});

// Each row: the card, the text at the finding's place, and what the message and hint say.
test.each([
  [pokemon({ hp: "60" }), '"60"', /"hp" must be a whole number, but is "60".*without quotes: 60/],
  [pokemon({ hp: -10 }), "-10", /"hp" is -10, but cannot be less than 1/],
  [pokemon({ hp: undefined }), "{", /"hp" is missing, but a Pokémon needs it/],
  [pokemon({ hp: null }), '"hp"', /"hp" is empty, but a Pokémon needs it/],
  [pokemon({ hp: undefined, HP: 60 }), '"HP"', /not a known field.*Did you mean "hp"/],
  [pokemon({ retreat: undefined }), "{", /"retreat" is missing.*Write 0/],
  [pokemon({ name: "" }), '""', /"name" is empty/],
  [pokemon({ price: 3 }), '"price"', /"price" is not a known field.*Remove it/],
  [pokemon({ rarity: { designation: "COMMON" } }), '"rarity"', /"rarity.icon" is missing/],
  [pokemon({ types: "GRASS" }), '"GRASS"', /must be a list.*\["GRASS"\]/],
  [pokemon({ types: ["GRASS", "GRASS"] }), "[", /lists "GRASS" twice/],
  [pokemon({ types: ["grass"] }), '"grass"', /Did you mean "GRASS"/],
  [pokemon({ card_type: "CREATURE" }), '"CREATURE"', /Use "POKEMON", "TRAINER" or "ENERGY"/],
  [pokemon({ card_type: "TRAINER" }), '"TRAINER"', /a Trainer cannot have "stage".*needs "subtype"/],
  [pokemon({ lang: "en" }), '"en"', /"lang" cannot be "en"/],
  [pokemon({ subtype: "GADGET" }), '"subtype"', /"subtype" does not belong on a Pokémon/],
  [pokemon({ stage: "STAGE1" }), "{", /"stage_text" is missing, but an evolved Pokémon needs it/],
  [pokemon({ regulation_mark: "C" }), '"C"', /from D on/],
  [pokemon({ set_icon: "TST" }), '"TST"', /For example: "SVE_EN"/],
  [pokemon({ copyright: undefined }), "{", /a card typed by hand needs it/],
  [pokemon({ weakness: { types: ["FIRE"], operator: "x", amount: 2 } }), '"x"', /Did you mean "×"/],
  [pokemon({ text: [box] }), '"TEXT_BOX"', /cannot be "TEXT_BOX" on a Pokémon/],
  [pokemon({ text: [attack({ cost: undefined })] }), "{", /"cost" in the attack "Nibble" is missing/],
  [pokemon({ text: [attack({ damage: undefined })] }), "{", /an attack without damage needs it/],
  [pokemon({ text: [attack({ damage: undefined, damge: {} })] }), '"damge"', /Did you mean "damage"/],
  [pokemon({ text: [attack({ damage: 20 })] }), "20", /"damage" in the attack "Nibble" must be a group of fields/],
  [pokemon({ text: [attack({ kind: "ABILITY" })] }), '"ABILITY"', /an Ability cannot have "cost" and "damage"/],
  [trainer({ subtype: "BASIC" }), '"BASIC"', /on a Trainer.*"ITEM", "SUPPORTER", "STADIUM" or "TOOL"/],
  [trainer({ retreat: 1 }), '"retreat"', /does not belong on a Trainer/],
  [trainer({ tags: ["ITEM", "PLAYABLE_TRAINER"] }), "{", /"hp" is missing/],
  [energy({ types: undefined }), "{", /a Basic Energy needs it/],
  [energy({ subtype: "SPECIAL", text: [box] }), '"types"', /does not belong on a Special Energy/],
])("one mistake gives one finding at its place, case %#", async (card, place, words) => {
  const findings = await findingsFor(card);
  expect(findings).toMatchObject([{ rule: "schema", severity: "error", file: "cards/tst/en-US/001.json" }]);
  expect(`${findings[0].message} ${findings[0].hint}`).toMatch(words);
  expect(textAtFinding(pretty(card), findings[0]).slice(0, place.length)).toBe(place);
});

test("separate mistakes are all reported, in the file's order", async () => {
  const findings = await findingsFor(pokemon({ retreat: "1", size: "BIG", hp: 6.5 }));
  expect(findings.map(({ message }) => message.split(" ")[0])).toEqual(['"size"', '"hp"', '"retreat"']);
});

describe("a value that the schema lacks", () => {
  const card = pokemon({ foil: { type: "STAR_DUST", mask: "HOLO" } });

  test("is an error that says how to declare it", async () => {
    const findings = await findingsFor(card, { declared: { "foil.mask": ["STAR_DUST"] } });
    expect(findings).toMatchObject([{ hint: expect.stringContaining('"foil.type": ["STAR_DUST"]') }]);
  });

  test("is accepted only in the set that declares it", async () => {
    const space = dataset(
      { "tst/en-US/001": card, "two/en-US/001": { ...card, set_icon: "TWO_EN" } },
      { tst: { declared: { "foil.type": ["STAR_DUST"] } } },
    );
    expect(await space.findings()).toMatchObject([{ file: "cards/two/en-US/001.json" }]);
  });

  test("is not blamed while set.json is broken", async () => {
    const findings = await findingsFor(card, { official: "yes", declared: { "foil.type": ["STAR_DUST"] } });
    expect(findings).toMatchObject([{ rule: "schema", file: "cards/tst/set.json", line: 3 }]);
  });
});
