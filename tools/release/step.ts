import type { History } from "../bundle/input.js";
import { stampIn, type Stamp } from "../bundle/notes.js";
import { bumpOf, lostIds } from "../diff/report.js";
import { tagMessage } from "../io/git/releases.js";
import { count, listOf } from "../util/wording.js";
import type { Step } from "./version.js";

/** How large a step it is from the previous release, unless the two have the very same files. */
export async function stepFrom({ base, comparison }: History, stamp: Stamp): Promise<Step | undefined> {
  if (!base?.version) return comparison.added.length > 0 ? { bump: "major", reason: "it is the first" } : undefined;
  const stamped = stampIn(await tagMessage(base.dataset.root, base.version));
  if (stamped && stamped.formatVersion !== stamp.formatVersion) {
    return { bump: "major", reason: "the format of the bundle changed" };
  }
  const bump = bumpOf(comparison);
  if (bump === "major") {
    const ids = lostIds(comparison);
    return { bump, reason: `${count(ids.length, "id")} went without a redirect: ${listOf(ids, "and", 4)}` };
  }
  if (bump === "minor") return { bump, reason: "cards were added or moved" };
  if (bump === "patch") return { bump, reason: comparison.legality ? "legality changed" : "the data was corrected" };
  if (!stamped) return { bump: "patch", reason: "the previous tag does not say what its files were" };
  if (stamp.digest === stamped.digest) return undefined;
  return { bump: "patch", reason: "the files of the bundle changed, though no card did" };
}
