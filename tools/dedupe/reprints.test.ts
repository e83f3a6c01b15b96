import { expect, test } from "vitest";
import { findReprints } from "../index.js";
import { attack, imported, pokemon, REVERSE } from "../testing/cards.js";
import { dataset } from "../testing/workspace.js";

const groupsOf = (cards, infos = {}) => findReprints({ root: dataset(cards, infos).root });
const wording = (text) => ({ text: [attack({ text })] });
const original = pokemon(wording("The other player's Pokémon yawns."));

test.each([
  { foil: REVERSE, rarity: undefined, regulation_mark: "J", flavor_text: "It hums.", subtitle: "Again" },
  { tags: ["SHINY"], text: [...original.text, { kind: "RULE_BOX", name: "A rule", text: "Be fair." }] },
  { name: "MOSSMITE", ...wording("\uFEFFThe other  player’s\nPokemon yawns. ") },
])("%j plays the same", async (changes) => {
  const groups = await groupsOf({ "a/en-US/001": original, "b/en-US/007": { ...original, ...changes } });
  expect(groups).toEqual({ "a/001": ["a/001", "b/007"] });
});

test.each([
  { name: "Fernfly" },
  { hp: 70 },
  { retreat: 0 },
  { weakness: undefined },
  { text: [{ ...original.text[0], cost: ["FIRE"] }] },
  { text: [{ ...original.text[0], damage: { amount: 20, suffix: "+" } }] },
  wording("Your own Pokémon yawns."),
  { text: [{ kind: "EFFECT", name: "Tera", text: "It glitters." }, ...original.text] },
])("%j plays differently, whatever archetypeID says", async (changes) => {
  const groups = await groupsOf({
    "a/en-US/001": imported("a_1", original, { archetypeID: "0x1" }),
    "b/en-US/001": imported("b_1", { ...original, ...changes }, { archetypeID: "0x1" }),
  });
  expect(groups).toEqual({ "a/001": ["a/001"], "b/001": ["b/001"] });
});

test("languages link only through a printing that has both", async () => {
  const german = pokemon({ name: "Moosmilbe", lang: "de-DE" });
  const apart = { "a/en-US/001": pokemon(), "c/de-DE/003": german };
  expect(Object.keys(await groupsOf(apart))).toEqual(["a/001", "c/003"]);
  const linked = await groupsOf({ ...apart, "d/en-US/002": pokemon(), "d/de-DE/002_ph": german });
  expect(linked).toEqual({ "a/001": ["a/001", "c/003", "d/002"] });
});

test("a group is named after its earliest printing, with undated sets last", async () => {
  const cards = Object.fromEntries(
    ["a/en-US/001", "b/en-US/001", "c/en-US/009", "c/en-US/002"].map((id) => [id, original]),
  );
  const groups = await groupsOf(cards, { b: { releaseDate: "2026-02-01" }, c: { releaseDate: "2025-12-01" } });
  expect(groups).toEqual({ "c/002": ["c/002", "c/009", "b/001", "a/001"] });
});
