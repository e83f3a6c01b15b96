import type { Command } from "commander";
import { conclude, reportingCommand, type CommonFlags } from "../command.js";
import { load } from "../load.js";
import { withProgress } from "../output/progress.js";

export function addReview(program: Command): void {
  reportingCommand(program, "review", "write the review that a pull request gets, in Markdown", "markdown")
    .argument("<base>", "the branch or commit that the working tree's change is for, such as main")
    .option("--import-report <file>", "add what this report of import --format json says")
    .action(async (base: string, _flags: unknown, command: Command) => {
      const flags = command.optsWithGlobals<CommonFlags & { importReport?: string }>();
      const { review } = load("../review/review.js");
      const report = await withProgress((onStep) => review({ ...flags, base, onStep }));
      conclude(flags, report, () => report.markdown.trimEnd().split("\n"), false);
    });
}
