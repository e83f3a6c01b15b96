import { ACTION, card, card2013, testRule, TRIGGER, withAbility } from "../../../testing/duels.js";

testRule("missing-tag", {
  reports: [
    [card({ RARITY: "" }), /The card has no RARITY. Add <RARITY metaname="…" \/>/, "<CARD_V2"],
    [card({ FILENAME: "" }), /no FILENAME/, "<CARD_V2"],
    [card({ TITLE: "<TITLE />" }), /This TITLE has no LOCALISED_TEXT/, "<TITLE"],
    [withAbility("TRIGGERED", ACTION), /TRIGGERED_ABILITY has no TRIGGER/, "<TRIGGERED"],
    [withAbility("TRIGGERED", ACTION, card2013), /has no TRIGGER\./, "<TRIGGERED"],
  ],
  allows: { "an ability without text": withAbility("TRIGGERED", [TRIGGER, ACTION]) },
});
