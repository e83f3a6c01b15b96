import { ACTION, card, card2013, testRule, texts, withAbility } from "../../../testing/duels.js";

const mixed = texts({ "en-US": "Hop", "de-DE": "Hopp", "fr-FR": "Saut" });
const twice = (text) =>
  card({
    body: `<STATIC_ABILITY>${text}</STATIC_ABILITY>\n<SPELL_ABILITY>${text}\n<!-- Lua -->${ACTION}</SPELL_ABILITY>`,
  });

testRule("language-order", {
  reports: [
    [
      twice(mixed),
      /de-DE comes before fr-FR in STATIC_ABILITY, and the order is wrong in 1 more text/,
      '<LOCALISED_TEXT LanguageCode="de-DE"',
    ],
  ],
  allows: {
    gaps: withAbility("STATIC", texts({ "en-US": "Hop", "zh-HK": "跳" })),
    "any order in 2013": withAbility("STATIC", mixed, card2013),
  },
  repairs: [
    [twice(mixed), twice(texts({ "en-US": "Hop", "fr-FR": "Saut", "de-DE": "Hopp" }))],
    [withAbility("STATIC", `${mixed} <!-- to check -->`), withAbility("STATIC", `${mixed} <!-- to check -->`)],
  ],
});
