import { expect, test } from "vitest";
import { attack, pokemon } from "../../../../testing/cards.js";
import { findingsFor } from "../../../../testing/workspace.js";

test.each([
  [{ subtitle: "" }, '"subtitle" is empty.'],
  [{ subtype: null }, '"subtype" is empty.'],
  [{ tags: [] }, '"tags" is empty.'],
  [{ foil: {} }, '"foil" is empty.'],
  [{ artists: { text: "", list: [] } }, '"artists" is empty.'],
  [{ text: [attack({ text: "" })] }, '"text" in the attack "Nibble" is empty.'],
])("%j is only untidy", async (changes, message) => {
  expect(await findingsFor(pokemon(changes))).toMatchObject([{ rule: "empty-field", severity: "warning", message }]);
});

test("a retreat cost of 0 and empty values under ext are content", async () => {
  expect(await findingsFor(pokemon({ retreat: 0, ext: { shop: null } }))).toEqual([]);
});
