import { card, testRule } from "../../../testing/duels.js";

const copy = (name, code) =>
  card({
    name,
    MULTIVERSEID: `<MULTIVERSEID value="${name.charCodeAt(0)}" />`,
    ARTID: '<ARTID value="1" />',
    body: `<SPELL_ABILITY><PLAY_TIME_ACTION>${code}</PLAY_TIME_ACTION></SPELL_ABILITY>`,
  });

testRule("equal-cards", {
  reports: [
    [
      {
        "a/ONE": copy("ONE", "Hop(1, 2)"),
        "b/TWO": copy("TWO", "\n  Hop( 1,2 )<!-- again -->\n").replaceAll('"', "'"),
      },
      /same as cards\/a\/mul\/ONE.xml/,
      "'TWO'",
    ],
  ],
  allows: { "other Lua": { "a/ONE": copy("ONE", "Hop(1)"), "a/TWO": copy("TWO", "Hop(2)") } },
});
