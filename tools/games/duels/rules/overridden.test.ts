import { card, testRule } from "../../../testing/duels.js";

testRule("overridden", {
  reports: [
    [
      { "a/MOSS_TOAD_1": card(), "b/MOSS_TOAD_1": card({ POWER: '<POWER value="9" />' }) },
      /cards\/a\/mul\/MOSS_TOAD_1.xml, which differs.*silently overrides/,
      '"MOSS_TOAD_1"',
    ],
    [{ "a/MOSS_TOAD_1": card(), "b/MOSS_TOAD_1": card() }, /which is the same card/, '"MOSS_TOAD_1"'],
  ],
  allows: {
    "another FILENAME": { "a/MOSS_TOAD_1": card(), "b/MOSS_TOAD_2": card({ name: "MOSS_TOAD_2" }) },
  },
});
