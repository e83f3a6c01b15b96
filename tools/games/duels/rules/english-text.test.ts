import { testRule, texts, titled, withAbility } from "../../../testing/duels.js";

testRule("english-text", {
  reports: [
    [
      withAbility("STATIC", texts({ "fr-FR": "Saut", "de-DE": "Hopp" })),
      /text in fr-FR and de-DE, but none in English/,
      "<STATIC",
    ],
    [withAbility("STATIC", texts({ "en-US": " ", "zh-CN": "跳" })), /text in zh-CN, but none/, "<LOCALISED"],
    [titled("苔蛙", "MOSS_TOAD"), /in another script/, "<LOCALISED"],
    [titled("", "MOSS_TOAD"), /TITLE has no text/, "<LOCALISED"],
  ],
  allows: {
    "text that is empty throughout": withAbility("STATIC", texts({ "en-US": "", "fr-FR": "" })),
    "symbols alone": withAbility("MANA", texts({ "en-US": "{G}" })),
  },
});
