import { attack } from "../../../../testing/cards.js";
import { printingOf, testRule } from "../../../../testing/rules.js";

const [naps, sleeps] = ["It naps.", "Duerme."].map((text) => ({ text: [attack({ text })] }));
const german = { flavor_text: "Es schläft den ganzen Tag im feuchten Moos." };

testRule("untranslated", {
  reports: [
    [printingOf({ "de-DE/001": german, "fr-FR/001": german }), /same here as in de-DE/, ["tst/fr-FR/001"]],
    [printingOf({ "en-US/001": naps, "it-IT/001": naps }), /same here as in en-US/, ["tst/it-IT/001"]],
  ],
  allows: { "two kinds of Spanish": printingOf({ "en-US/001": naps, "es-ES/001": sleeps, "es-419/001": sleeps }) },
});
