// The sets that ship in cards/. No test reads any other set there: a sync adds about 150,000 real cards, which CI leaves
// out of the tests' checkout.

import { existsSync } from "node:fs";
import { join } from "node:path";
import { copyPath } from "./copy.js";
import { REPOSITORY, workspace } from "./workspace.js";

const has = (path) => existsSync(join(REPOSITORY, "cards", path));

const SAMPLES = ["sample", "sample-archive", "sample-classic", "sample-duels"];

/** The README says how to drop the sample sets. */
export const hasSamples = SAMPLES.every(has);

/** The hand-typed Basic Energy sets, until a sync has taken them over. */
export const HAND_TYPED = ["sve", "mee"].filter((set) => has(`${set}/set.json`) && !has(`${set}/upstream.json`));

/** A workspace with copies of some of these sets, by default the invented ones. */
export function samples(sets = SAMPLES) {
  const space = workspace();
  for (const set of sets) copyPath(join(REPOSITORY, "cards", set), space.path(`cards/${set}`));
  return space;
}
