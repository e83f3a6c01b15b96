import { attack, pokemon } from "../../../../testing/cards.js";
import { testRule } from "../../../../testing/rules.js";

const damage = { amount: 20, suffix: "×" };

testRule("damage-suffix", {
  reports: [[pokemon({ text: [attack({ damage })] }), /does 20× damage, but has no text/]],
  allows: { "a sign with text": pokemon({ text: [attack({ damage, text: "Once for each leaf." })] }) },
});
