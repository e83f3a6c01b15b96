import { energy, inLanguage } from "../../../../testing/cards.js";
import { testRule } from "../../../../testing/rules.js";

testRule("basic-energy", {
  reports: [
    [energy({ types: ["FIRE"] }), /provides WATER, but its type is FIRE/],
    [energy({ regulation_mark: "H" }), /no regulation mark/],
  ],
  allows: { "a symbol inside the name": energy({ ...inLanguage("de-DE"), name: "Basis-{W}-Energie" }) },
});
