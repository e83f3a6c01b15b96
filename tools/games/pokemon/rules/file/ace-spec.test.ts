import { energy, pokemon, REMINDER, TEXT_BOX, trainer } from "../../../../testing/cards.js";
import { testRule } from "../../../../testing/rules.js";

const LIMIT = { kind: "REMINDER", text: "One to a deck." };
const ace = {
  rarity: { designation: "ACE_SPEC_RARE", icon: "PINK_STAR" },
  tags: ["ITEM", "ACE_SPEC"],
  text: [LIMIT, TEXT_BOX, REMINDER],
};

testRule("ace-spec", {
  reports: [
    [trainer({ ...ace, tags: ["ITEM"] }), /rarity of an ACE SPEC, but is not tagged/],
    [trainer({ ...ace, text: [TEXT_BOX, REMINDER] }), /does not open with that reminder/],
    [trainer({ ...ace, rarity: pokemon().rarity }), /its rarity is COMMON/],
    [trainer({ foil: { type: "ACE_FOIL", mask: "ETCHED" } }), /foil of an ACE SPEC/],
  ],
  allows: {
    "a Trainer": trainer(ace),
    "an Energy": energy({
      ...ace,
      name: "Gilt Energy",
      subtype: "SPECIAL",
      types: undefined,
      tags: ["ACE_SPEC"],
      text: [LIMIT, TEXT_BOX],
    }),
  },
});
