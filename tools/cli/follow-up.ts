import { resolveRoot } from "../dataset/layout.js";
import { watchCards } from "../edit/watch.js";
import { listAt } from "../util/json/value.js";
import { conclude, type CommonFlags } from "./command.js";
import { listingLines } from "./output/findings.js";
import type { Line } from "./output/style.js";

interface ChangeJob<Report> {
  run(dryRun: boolean): Promise<Report>;
  /** The cards that it changes. */
  idsIn(report: Report): string[];
  linesOf(report: Report, isDryRun: boolean): Line[];
}

/**
 * Runs a job that changes cards, and prints its report with the findings that it leads to in their sets. A dry run of it
 * shows which cards those are. A conflict that is left makes the command fail.
 */
export async function runChange<Report extends object>(
  flags: CommonFlags & { dryRun?: boolean },
  job: ChangeJob<Report>,
): Promise<void> {
  const { dryRun = false, format } = flags;
  const root = dryRun || format === "json" ? undefined : resolveRoot(flags);
  const newFindings = root === undefined ? undefined : watchCards(root, job.idsIn(await job.run(true)));
  const report = await job.run(dryRun);
  const findings = (await newFindings?.()) ?? [];
  const followUp = findings.length > 0 ? ["", "That leads to:", "", ...listingLines(findings, root, false)] : [];
  const hasConflicts = listAt(report, "conflicts").length > 0;
  conclude(flags, report, () => [...job.linesOf(report, dryRun), ...followUp], hasConflicts);
}
