import { card, testRule } from "../../../testing/duels.js";

testRule("power-toughness", {
  reports: [
    [card({ POWER: "", TOUGHNESS: "" }), /creature has no POWER or TOUGHNESS/, "<TYPE"],
    [card({ TOUGHNESS: "" }), /creature has no TOUGHNESS/, "<POWER"],
    [card({ TYPE: '<TYPE metaname="Land" />', POWER: "" }), /card has no POWER. Give it both/, "<TOUGHNESS"],
  ],
  allows: { "a spell with neither": card({ TYPE: '<TYPE metaname="Instant" />', POWER: "", TOUGHNESS: "" }) },
});
