import { saying, testRule } from "../../../../testing/rules.js";

testRule("garbled-text", {
  reports: [
    [saying("Wake a Pok√©mon."), /"√©"/],
    [saying("It n\u0430ps."), /another alphabet/],
    [saying("Wake a PokÃ©mon."), /"Ã©", which is "é" encoded twice/],
    [saying("Itâ€™s damp."), /which is "’" encoded/],
    [saying("It\u00e2\u0080\u0099s damp."), /which is "’" encoded/],
    [saying("Pok\ufffdmon nap."), /destroyed a character/],
    [saying("Pok?mon nap."), /destroyed/],
  ],
  allows: {
    "Portuguese capitals": saying("NÃO durma.", "pt-BR"),
    "French circumflexes": saying("Des dégâts naïfs… et après ?", "fr-FR"),
  },
  // What looks like a stray soft hyphen or no-break space is half of a letter.
  repairs: [[saying("EnergÃ\u00ada  voilÃ\u00a0 aquí."), saying("EnergÃ\u00ada  voilÃ\u00a0 aquí.")]],
});
