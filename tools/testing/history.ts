import { readFileSync } from "node:fs";
import { lazy } from "../util/memo.js";
import { inLanguage, number, pokemon, REVERSE } from "./cards.js";
import { card, TOAD } from "./duels.js";
import { dataset, workspace } from "./workspace.js";

export const MOD_CARD = TOAD.replace("/tst/", "/mod/");

/** Every variant of the printing `tst/001`, by its file. */
export const mossmites = (changes = {}) => ({
  "cards/tst/en-US/001.json": pokemon(changes),
  "cards/tst/en-US/001_ph.json": pokemon({ foil: REVERSE, ...changes }),
  "cards/tst/fr-FR/001.json": pokemon({ ...inLanguage("fr-FR"), name: "Moussite", ...changes }),
  "cards/tst/fr-FR/001_ph.json": pokemon({ ...inLanguage("fr-FR"), name: "Moussite", foil: REVERSE, ...changes }),
});

export const numbered = (at, changes = {}) => pokemon({ name: `Fern ${at}`, collector_number: number(at), ...changes });

/** Files for the cards from `first` to `last` of a set. */
export const run = (set, first, last, changes = {}) =>
  Object.fromEntries(
    Array.from({ length: last - first + 1 }, (_, index) => [
      `cards/${set}/en-US/${number(first + index).numerator}.json`,
      numbered(first + index, { set_icon: `${set.toUpperCase()}_EN`, ...changes }),
    ]),
  );

/** A repository with cards of both games, in one commit. */
export function repository(tag = undefined) {
  const space = workspace(repositoryFiles());
  if (tag) space.git("tag", tag);
  return space;
}

/** Git's own files are among them, since writing those is quicker than running git for each test. */
const repositoryFiles = lazy(() => {
  const space = dataset({ "tst/en-US/002": numbered(2), "fan/en-US/003": numbered(3, { set_icon: "FAN_EN" }) });
  const mod = { "cards/mod/set.json": { format: "duels", dialect: "2014" }, [MOD_CARD]: card() };
  space.commit({ ...mossmites(), ...mod });
  return Object.fromEntries(space.list().map((name) => [name, readFileSync(space.path(name))]));
});
