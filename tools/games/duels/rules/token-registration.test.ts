import { card, inSet, testRule } from "../../../testing/duels.js";

const MAKER = card({ body: '<TOKEN_REGISTRATION reservation="1" type="TOKEN_FLY_1" />' });

testRule("token-registration", {
  reports: [
    [
      { "tst/MOSS_TOAD_1": MAKER, "tst/TOKEN_FLY_2": card({ name: "TOKEN_FLY_2" }) },
      /"TOKEN_FLY_1", but no card .* Did you mean "TOKEN_FLY_2".*outsideCards/,
      '"TOKEN_FLY_1"',
    ],
  ],
  allows: {
    "a token of a later set": { "tst/MOSS_TOAD_1": MAKER, "zoo/Token_Fly_1": card({ name: "Token_Fly_1" }) },
    "a declared one": inSet(MAKER, { outsideCards: ["TOKEN_FLY_1"] }),
  },
});
