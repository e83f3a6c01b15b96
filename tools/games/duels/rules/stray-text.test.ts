import { ACTION, card, card2013, testRule, withAbility } from "../../../testing/duels.js";

testRule("stray-text", {
  reports: [
    [
      withAbility("SPELL", [ACTION, "Hop()"]),
      /SPELL_ABILITY takes no Lua .* "Hop\(\)". Move Lua into an action/,
      "Hop()",
    ],
    [withAbility("ACTIVATED", '<COST type="TapSelf">return true</COST>', card2013), /COST takes no Lua/, "return"],
    [card({ POWER: '<POWER value="1">Hop()</POWER>' }), /POWER takes no Lua.*Remove it/, "Hop()"],
  ],
  allows: { "a comment": withAbility("SPELL", [ACTION, "<!-- Hop() -->"]) },
});
