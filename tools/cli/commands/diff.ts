import type { Command } from "commander";
import { oneLine } from "../../util/problem.js";
import { conclude, reportingCommand, type CommonFlags } from "../command.js";
import { load } from "../load.js";
import { joined, spaced, styled } from "../output/style.js";

export function addDiff(program: Command): void {
  reportingCommand(program, "diff", "show what changed, by card and field", "markdown")
    .argument("<base>", "a tag, branch or commit")
    .argument("[head]", "another (default: the working tree)")
    .action(async (base: string, head: string | undefined, _flags: unknown, command: Command) => {
      const flags = command.optsWithGlobals<CommonFlags>();
      const { compareRefs } = load("../diff/diff.js");
      const { markdownOf } = load("../diff/markdown.js");
      const { diffReportOf } = load("../diff/report.js");
      const { tell, totalsOf } = load("../diff/summary.js");
      const comparison = await compareRefs({ root: flags.root, base, head });
      const report = diffReportOf(comparison);
      const problems = comparison.unreadable.map((problem) => oneLine(problem.file, problem));
      const verdict = `${totalsOf(comparison)}.${report.bump === "none" ? "" : ` That makes a ${report.bump} release.`}`;
      const asMarkdown = () => `${verdict}\n\n${markdownOf(comparison)}`.trimEnd().split("\n");
      const asText = () => [
        ...Object.entries(tell(comparison, (text) => text)).flatMap(([kind, lines]) =>
          lines.map((line) => spaced(styled(kind === "removed" ? "red" : "bold", kind.padEnd(7)), line)),
        ),
        ...problems.map((problem) => joined(styled("red", "not compared:"), " ", problem)),
        verdict,
      ];
      conclude(flags, report, flags.format === "markdown" ? asMarkdown : asText, problems.length > 0);
    });
}
