import { ABILITY, attack, pokemon, trainer } from "../../../../testing/cards.js";
import { acrossSets, testRule } from "../../../../testing/rules.js";

const named = (...names) => acrossSets(pokemon, ...names.map((name) => ({ name })));
const gnaws = (name) => ({ name, text: [attack({ name: "Gnaw", damage: { amount: 50 } })] });

testRule("name-slip", {
  reports: [
    [named("Mosmite", "Mossmite", "Mossmite"), /"Mosmite" here, but "Mossmite" on s1.en-US.001/, ["s0/en-US/001"]],
    [acrossSets(pokemon, {}, { text: [attack({ name: "Nibbel" })] }), /"Nibbel" here/, ["s1/en-US/001"]],
    [
      acrossSets(pokemon, { text: [ABILITY, attack()] }, { text: [{ ...ABILITY, name: "Dump" }, attack()] }),
      /"Dump" here/,
      ["s1/en-US/001"],
    ],
    [acrossSets(trainer, {}, { name: "Rulerr" }), /"Rulerr" here/, ["s1/en-US/001"]],
    [acrossSets(pokemon, { name: "Mossmute" }, {}, gnaws("Mossmite")), /"Mossmute" here/, ["s0/en-US/001"]],
  ],
  allows: {
    "another name": named("Mossmite", "Fernling"),
    "a sign, a digit or a letter of its own": named("Fern♀", "Fern♂", "Fern 2", "Fern 3", "Fern X", "Fern Y"),
    "two names that other cards have too": acrossSets(
      pokemon,
      { name: "Ferna" },
      { name: "Ferno" },
      gnaws("Ferna"),
      gnaws("Ferno"),
    ),
    "cards that differ in more": acrossSets(pokemon, {}, { name: "Mosmite", hp: 70 }),
  },
});
