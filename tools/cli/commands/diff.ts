import type { Command } from "commander";
import { compareRefs } from "../../diff/diff.js";
import { markdownOf } from "../../diff/markdown.js";
import { diffReportOf } from "../../diff/report.js";
import { tell, totalsOf } from "../../diff/summary.js";
import { oneLine } from "../../util/problem.js";
import { conclude, withFormat, type CommonFlags } from "../command.js";
import { joined, spaced, styled } from "../output/style.js";

export function define(command: Command): void {
  withFormat(command, "markdown")
    .argument("<base>", "a tag, branch or commit")
    .argument("[head]", "another (default: the working tree)")
    .action(async (base: string, head: string | undefined, flags: CommonFlags) => {
      const comparison = await compareRefs({ root: flags.root, base, head });
      const report = diffReportOf(comparison);
      const problems = comparison.unreadable.map((problem) => oneLine(problem.file, problem));
      const outcome = `${totalsOf(comparison)}.${report.bump === "none" ? "" : ` That makes a ${report.bump} release.`}`;
      const asMarkdown = () => `${outcome}\n\n${markdownOf(comparison)}`.trimEnd().split("\n");
      const asText = () => [
        ...Object.entries(tell(comparison, (text) => text)).flatMap(([kind, lines]) =>
          lines.map((line) => spaced(styled(kind === "removed" ? "red" : "bold", kind.padEnd(7)), line)),
        ),
        ...problems.map((problem) => joined(styled("red", "not compared:"), " ", problem)),
        outcome,
      ];
      conclude(flags, report, flags.format === "markdown" ? asMarkdown : asText, problems.length > 0);
    });
}
