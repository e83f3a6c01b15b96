import { testRule, texts, withAbility } from "../../../testing/duels.js";

testRule("unclosed-cdata", {
  reports: [
    [withAbility("STATIC", texts({ "en-US": "Hop", "fr-FR": "Saut" })).replace("Hop]]>", "Hop]>"), /swallows/, "Hop]>"],
  ],
  allows: { "a tag in a text": withAbility("STATIC", texts({ "en-US": "<B>Hop</B>" })) },
});
