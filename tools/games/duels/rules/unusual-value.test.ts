import { card, card2013, testRule, withAbility } from "../../../testing/duels.js";

const triggered = (attributes) => withAbility("TRIGGERED", `<TRIGGER ${attributes} />`);

testRule("unusual-value", {
  reports: [
    [card({ TYPE: '<TYPE metaname="Creatur" />' }), /not known as a card type. Did you mean "Creature"/, '"Creatur"'],
    [card({ CASTING_COST: '<CASTING_COST cost="{g}" />' }), /wrong letter case/, '"{g}"'],
    [card({ body: '<COLOUR value="" />' }), /COLOUR has an empty value/, '""'],
    [triggered('value="ZONECHANGE_ENDS"'), /Did you mean "ZONECHANGE_END"/, '"ZONECHANGE_ENDS"'],
    [triggered('value="ZONECHANGE_END" to_zone="ZONE_IN_PLAY"'), /Did you mean "ZONE_BATTLEFIELD"/, '"ZONE_IN_PLAY"'],
    [card2013({ TYPE: '<TYPE metaname="CREATURE" />' }), /Did you mean "Creature"/, '"CREATURE"'],
    [withAbility("ACTIVATED", '<COST type="Mill" />', card2013), /not known as a cost type/, '"Mill"'],
  ],
  allows: {
    "a trigger that the table lacks": triggered('value="POND_FROZE_OVER"'),
    "both ways to write a step": card({
      body: '<AI_AVAILABILITY window_step="main_1" /><AI_AVAILABILITY window_step="STEP_MAIN_1" />',
    }),
    "a back face of 2013": card2013({ TYPE: '<TYPE metaname="" />' }),
  },
  repairs: [
    [card({ CASTING_COST: '<CASTING_COST cost="{1}{g}" />' }), card()],
    [card({ TYPE: '<TYPE metaname="Creatur" />' }), card({ TYPE: '<TYPE metaname="Creatur" />' })],
  ],
});
