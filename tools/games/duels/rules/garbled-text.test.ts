import { card, testRule, texts, withAbility } from "../../../testing/duels.js";

const twice = (text) => Buffer.from(text).toString("latin1");
const saying = (others) => withAbility("STATIC", texts({ "en-US": "Hop", ...others }));

testRule("garbled-text", {
  reports: [
    [
      saying({ "fr-FR": twice("Créé"), "jp-JA": twice("カエル"), "ru-RU": twice("Жаба") }),
      /fr-FR text is encoded twice.* jp-JA and ru-RU is garbled too.*once read "Créé"/,
      "CrÃ©",
    ],
    [saying({ "fr-FR": `Créé puis ${twice("sauté")}` }), /"é" encoded twice/, "Créé"],
    [saying({ "fr-FR": "Cr\uFFFD\uFFFD" }), /destroyed a character/, "Cr"],
    [card({ ARTIST: `<ARTIST name="${twice("Équipe")} Cardstock" />` }), /artist's name is encoded twice/, '"Ã'],
    [saying({ "ru-RU": "Æàáà" }), /ru-RU text was read in the wrong encoding/, "Æàáà"],
  ],
  allows: { "accents beside punctuation": saying({ "fr-FR": "«\u00A0Sauté\u00A0» CRÉÉ\u00A0!", "pt-BR": "DRAGÃO" }) },
});
