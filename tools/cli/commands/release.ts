import type { Command } from "commander";
import { resolveRoot } from "../../dataset/layout.js";
import { release, type ReleaseReport } from "../../release/release.js";
import { listOf } from "../../util/wording.js";
import { showingErrors } from "../building.js";
import { conclude, withFormat, type CommonFlags } from "../command.js";
import { warningLine, type Line } from "../output/style.js";

const HELP = `
It refuses a working tree that is not clean, a shallow clone, cards with errors, a bundle that GitHub cannot hold,
and a release with the same files as the previous one. The first release is 1.0.0, unless you give another version.
A prerelease never counts as the previous release, so a release's notes cover all of its candidates.`;

export function define(command: Command): void {
  withFormat(command)
    .argument("[version]", "such as 2.0.0 or 2.0.0-rc.1 (default: the smallest that the changes allow)")
    .option("--dry-run", "check everything and show the notes, without making the tag")
    .option("--push", "push the tag, which starts the release workflow")
    .addHelpText("after", HELP)
    .action(async (version: string | undefined, flags: CommonFlags & { dryRun?: boolean; push?: boolean }) => {
      const root = resolveRoot(flags);
      const report = await showingErrors(flags, root, (onStep) => release({ ...flags, root, version, onStep }));
      conclude(flags, report, () => reportLines(report));
    });
}

function reportLines(report: ReleaseReport): Line[] {
  const { notes, previous, bump, reason, ahead, warnings, tag, tagged, pushed, remote, pushBranch } = report;
  const unpushed = `This commit is on no branch of ${remote ?? ""}, so the release has changes that nobody can pull, and the next one may lack them. Run: ${pushBranch ?? ""}`;
  const behind = `This commit's history lacks ${listOf(ahead.map((version) => `v${version}`))}. Is the branch behind?`;
  const next = pushed ? "Pushed it." : `To publish it, run: git push ${remote ?? "origin"} ${tag}`;
  return [
    ...notes.split("\n"),
    ...(previous === null ? [] : [`After ${previous} this takes a ${bump} release, because ${reason}.`]),
    ...(ahead.length > 0 ? [warningLine(behind)] : []),
    ...warnings.map(warningLine),
    tagged ? `Tagged ${tag}. ${next}` : `Would tag ${tag}.`,
    ...(pushBranch === null ? [] : [warningLine(unpushed)]),
  ];
}
