import { attack, EFFECT, ex, pokemon, REMINDER, RULE_BOX, TEXT_BOX, trainer } from "../../../../testing/cards.js";
import { acrossSets, testRule } from "../../../../testing/rules.js";

testRule("near-reprint", {
  reports: [
    [acrossSets(pokemon, { hp: 70 }, {}, {}), /HP is 70 here, but 60 in s1\/001 and s2\/001/, ["s0/en-US/001"]],
    [
      acrossSets(trainer, {}, { text: [{ ...TEXT_BOX, text: "Tidy your Bench into a crooked line." }, REMINDER] }),
      /crooked line." here/,
      ["s1/en-US/001"],
    ],
    [
      acrossSets(ex, {}, { tags: ["EX_LOWER", "TERA"], text: [EFFECT, attack(), RULE_BOX] }),
      /Tera effect is missing here/,
      ["s0/en-US/001"],
    ],
  ],
  allows: {
    "another attack": acrossSets(pokemon, {}, { hp: 70, text: [attack({ name: "Gnash" })] }),
    "a new mark and a reworded reminder": acrossSets(
      trainer,
      {},
      { regulation_mark: "J", text: [TEXT_BOX, { ...REMINDER, text: "Use any number." }] },
    ),
    "a card that has little else in common": acrossSets(
      pokemon,
      {},
      { hp: 90, retreat: 2, types: ["WATER"], text: [attack({ cost: ["WATER"] })] },
    ),
  },
});
