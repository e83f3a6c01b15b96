import { resolveRoot } from "../dataset/layout.js";
import { watchCards } from "../edit/watch.js";
import type { CommonFlags } from "./command.js";
import { listingLines } from "./output/findings.js";
import type { Line } from "./output/style.js";

/**
 * Runs a job that changes cards, and tells of the findings that it leads to in their sets. A dry run of it shows which
 * cards those are.
 */
export async function withFollowUp<Report>(
  flags: CommonFlags & { dryRun?: boolean },
  job: (dryRun: boolean) => Promise<Report>,
  idsIn: (report: Report) => string[],
): Promise<{ report: Report; followUp: Line[] }> {
  if (flags.dryRun || flags.format === "json") return { report: await job(flags.dryRun ?? false), followUp: [] };
  const root = resolveRoot(flags);
  const newFindings = watchCards(root, idsIn(await job(true)));
  const report = await job(false);
  const findings = await newFindings();
  return {
    report,
    followUp: findings.length > 0 ? ["", "That leads to:", "", ...listingLines(findings, root, false)] : [],
  };
}
