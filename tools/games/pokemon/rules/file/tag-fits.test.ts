import { attack, EFFECT, ex, pokemon, trainer } from "../../../../testing/cards.js";
import { testRule } from "../../../../testing/rules.js";

testRule("tag-fits", {
  reports: [
    [trainer({ tags: undefined }), /is an Item, but lacks the tag ITEM/],
    [trainer({ subtype: "SUPPORTER" }), /ITEM, which is only for an Item/],
    [pokemon({ tags: ["TOOL"] }), /only for a Tool/],
    [pokemon({ tags: ["ANCIENT", "FUTURE"] }), /not tagged ANCIENT/],
    [pokemon({ tags: ["TERA"], text: [EFFECT, attack()] }), /only for a Pokémon ex/],
    [ex({ name: "Mega Mossmite ex" }), /lacks the tag MEGA_EVOLUTION/],
  ],
  allows: {
    "an Item named Mega": trainer({ name: "Mega Ruler" }),
    "a family on a Trainer": trainer({ tags: ["ANCIENT", "ITEM"] }),
  },
});
