import { expect, test } from "vitest";
import { readWorkingTree } from "../../games/open-dataset.js";
import { hasSamples, samples } from "../../testing/samples.js";
import { tableFor } from "./tag-table.js";
import { judge } from "./values.js";

test.each(["2013", "2014"])("the table of %s names only tags and values that it has", (dialect) => {
  const { tags, types } = tableFor(dialect);
  for (const [name, { parents, requires = [] }] of tags) {
    expect([...tags.keys()], name).toEqual(expect.arrayContaining(parents));
    for (const child of requires) expect(tags.get(child).parents).toContain(name);
  }
  for (const type of types.values()) {
    for (const value of Object.values(type.mistakes ?? {})) expect(judge(value, type), value).toBeUndefined();
    for (const value of type.values ?? []) expect(value).toMatch(new RegExp(type.pattern ?? "", "u"));
  }
});

test.runIf(hasSamples)("the sample set uses all 51 documented tags", () => {
  const documented = [...tableFor("2014").tags].flatMap(([name, { undocumented }]) => (undocumented ? [] : name));
  const { cards } = readWorkingTree(samples(["sample-duels"]).root).readSetCards("sample-duels");
  expect(documented).toHaveLength(51);
  expect(new Set(cards.flatMap(({ value }) => value.tags.map(({ name }) => name)))).toEqual(new Set(documented));
});
