import { card, card2013, inSet, testRule, texts, TRIGGER, withAbility } from "../../../testing/duels.js";

testRule("unknown-tag", {
  reports: [
    [
      card({ body: `<FLAVORTEXT>${texts({ "en-US": "Ribbit." })}</FLAVORTEXT>` }),
      /FLAVORTEXT is unknown. Did you mean FLAVOURTEXT/,
      "<FLAVORTEXT",
    ],
    [card({ body: "<DESIGN_NOTE><WHY>Frogs.</WHY></DESIGN_NOTE>" }), /DESIGN_NOTE is unknown.*ownTags/, "<DESIGN_NOTE"],
    [card({ body: "<constructor />" }), /constructor is unknown/, "<constructor"],
    [
      withAbility("STATIC", '<INTRINSIC characteristic="CHARACTERISTIC_REACH" />', card2013),
      /not a tag of the 2013 dialect/,
      "<INTRINSIC",
    ],
    [withAbility("SPELL", TRIGGER, card2013), /TRIGGER is not known inside SPELL_ABILITY/, "<TRIGGER"],
  ],
  allows: {
    "a declared tag": inSet(card({ body: '<DESIGN_NOTE by="us">Frogs.</DESIGN_NOTE>' }), {
      ownTags: { DESIGN_NOTE: {} },
    }),
    "the tags of official cards": card({
      body: '<LEGALITY format="Pond"><ANY /></LEGALITY><AI_BASE_SCORE score="300" zone="ZONE_HAND" />',
    }),
  },
});
