import { card, testRule } from "../../../testing/duels.js";

testRule("same-filename", {
  reports: [
    [
      { "tst/MOSS_TOAD_1": card(), "tst/A_COPY": card() },
      /also that of cards\/tst\/mul\/MOSS_TOAD_1.xml, which is the same card.*change it to "A_COPY"/,
      '"MOSS_TOAD_1"',
    ],
    [{ "tst/MOSS_TOAD_1": card(), "tst/NEW": card({ name: "moss_toad_1" }) }, /which differs/, '"moss_toad_1"'],
  ],
  allows: {
    "two versions of one card": { "tst/MOSS_TOAD_1": card(), "tst/MOSS_TOAD_2": card({ name: "MOSS_TOAD_2" }) },
  },
});
