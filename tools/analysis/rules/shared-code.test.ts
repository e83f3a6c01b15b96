import { expect, test } from "vitest";
import { number, pokemon } from "../../testing/cards.js";
import { dataset } from "../../testing/workspace.js";

function findingsWith(info, changes, name = "001") {
  const other = pokemon({ name: "Fernling", set_icon: "TWO_EN", ...changes });
  return dataset(
    { "one/en-US/001": pokemon(), [`two/en-US/${name}`]: other },
    { one: { code: "PR-T" }, two: info },
  ).findings();
}

test.each([
  [{ code: "PR-T" }, {}, "PR-T 1", "two"],
  [{ code: "PR-T" }, { name: "Mossmite" }, "PR-T 1", "two"],
  [{}, { set_icon: "TST_EN" }, "TST 1", "two"],
  [{ aliases: ["tst"] }, {}, "TST 1", "one"],
  [{ code: "ONE" }, {}, "ONE 1", "one"],
])("warns of a second set with %j and %j", async (info, changes, listing, blamed) => {
  expect(await findingsWith(info, changes)).toMatchObject([
    {
      rule: "shared-code",
      severity: "warning",
      file: `cards/${blamed}/set.json`,
      message: expect.stringMatching(`both answer to .* ${listing}.$`),
      related: [{ file: `cards/${blamed === "one" ? "two" : "one"}/set.json` }],
    },
  ]);
});

test("allows one code for sets with different numbers", async () => {
  expect(await findingsWith({ code: "PR-T" }, { collector_number: number(2) }, "002")).toEqual([]);
});
