import { expect, test } from "vitest";
import { packSearch, unpackSearch } from "./search-file.js";

test("rows come back as they were, even with more words than there are characters of one code unit", () => {
  const many = Array.from({ length: 70_000 }, (_, at) => `w${at}`).join(" ");
  const rows = ["", "tuck a pebble under a pebble", "苔の蛙", many].map((text, at) => ({
    set: `s${at % 2}`,
    at,
    names: ["mossmite"],
    text,
    facets: { type: ["Grass"] },
  }));
  const bytes = Buffer.from(JSON.stringify(packSearch(rows)));
  expect(unpackSearch(JSON.parse(bytes.toString()))).toEqual(rows);
});
