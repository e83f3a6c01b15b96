import type { Dataset } from "../dataset/dataset.js";
import { addressOfPath, variantId } from "../dataset/layout.js";
import { knownRedirects } from "../dataset/redirects.js";
import { groupBy } from "../util/collections.js";
import type { RuleProblem } from "./finding.js";

/** The findings that a commit did not have, and those of its own that are gone. A card that moved keeps its findings. */
export function compareFindings(
  before: readonly RuleProblem[],
  after: readonly RuleProblem[],
  dataset: Dataset,
): Record<"introduced" | "resolved", RuleProblem[]> {
  const redirects = knownRedirects(dataset);
  const idOf = (entry: RuleProblem) => variantId(addressOfPath(entry.file));
  const old = groupBy(before, (entry) => `${redirects.get(idOf(entry)) ?? idOf(entry)} ${identityOf(entry)}`);
  const introduced = after.filter((entry) => !old.get(`${idOf(entry)} ${identityOf(entry)}`)?.pop());
  return { introduced, resolved: [...old.values()].flat() };
}

/** Lines shift, and a message also tells of other cards, so neither makes a finding a new one. */
function identityOf({ rule, subject, message }: RuleProblem): string {
  return JSON.stringify([rule.id, subject ?? message.replace(/:\d+/g, "")]);
}
