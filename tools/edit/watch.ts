import { checkDataset, checkSet, type SetFindings } from "../analysis/check.js";
import { findingOf, type Finding, type RuleProblem } from "../analysis/finding.js";
import { compareFindings } from "../analysis/introduced.js";
import type { Dataset } from "../dataset/dataset.js";
import { addressOf, type Address } from "../dataset/layout.js";
import { readDataset } from "../dataset/read-dataset.js";
import { readIntoMemory } from "../dataset/set-content.js";
import { games } from "../games/index.js";
import { openDataset } from "../games/open-dataset.js";
import { diskTree } from "../io/file-tree.js";
import { groupBy } from "../util/collections.js";

/**
 * Notes how the sets of some ids are now. The function that it gives finds what has gone wrong in them since. It needs no
 * git, and it is quick: a file's own rules and those of a printing run only on the printings of those ids.
 */
export function watchCards(root: string, ids: readonly string[]): () => Promise<Finding[]> {
  const sets = [...groupBy(ids.map(addressOf), ({ set }) => set)];
  const held = sets.reduce((files, [key]) => readIntoMemory(files, key, Date.now())?.files ?? files, diskTree(root));
  const before = readDataset(root, held, games);
  async function problemsIn(dataset: Dataset): Promise<RuleProblem[]> {
    const checked: SetFindings[] = [];
    for (const [key, addresses] of sets.filter(([it]) => dataset.keys.includes(it))) {
      const set = dataset.readSetCards(key);
      const printingOf = ({ name }: Address) => set.game.identity.printingOf(name);
      const printings = new Set(addresses.map(printingOf));
      // The id of a set has no name.
      checked.push(await checkSet(set, dataset, (file) => printings.has("") || printings.has(printingOf(file))));
    }
    return (await checkDataset(dataset, checked, true)).problems;
  }
  return async () => {
    const dataset = openDataset({ root });
    const problems = await problemsIn(dataset);
    return problems.length === 0
      ? []
      : compareFindings(await problemsIn(before), problems, dataset).introduced.map(findingOf);
  };
}
