import { card, testRule } from "../../../testing/duels.js";

testRule("path", {
  reports: [
    [
      card({ name: "MOSS_TOAD_2" }),
      /"MOSS_TOAD_2", but the file is named "MOSS_TOAD_1".*rename the file to MOSS_TOAD_2.xml/,
      '"MOSS_TOAD_2"',
    ],
    [card({ name: "Moss_Toad_1" }), /FILENAME is "Moss_Toad_1"/, '"Moss'],
    [{ "tst/蛙": card({ name: "蛙" }) }, /cannot be stored/, '"蛙"'],
  ],
  allows: { "any name that a file can have": { "tst/_TOAD [É].1": card({ name: "_TOAD [É].1" }) } },
  repairs: [[card({ name: "MOSS_TOAD_1 " }), card()]],
});
