import { testRule, titled } from "../../../testing/duels.js";

testRule("card-name", {
  reports: [
    [
      titled("Moss Toad", "MOSS_FROG"),
      /"MOSS_FROG", but the English title "Moss Toad" gives "MOSS_TOAD"/,
      '"MOSS_FROG"',
    ],
    [titled("Toad", "TOKEN_TOAD"), /Only a token's FILENAME/, '"TOKEN_TOAD"'],
    [titled("Moss Toad", "MOSSTOAD"), /"MOSSTOAD"/, '"MOSSTOAD"'],
  ],
  allows: {
    "ligatures, accents and punctuation": titled('Æther Tôad, Pond’s "King"!', "AETHER_TOAD_PONDS_KING"),
    "each hyphen either way": titled("Will-o'-the-Pond", "WILL_OTHE_POND"),
    "two halves": titled("Hop // Skip", "HOP_SKIP"),
  },
});
