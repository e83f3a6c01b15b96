import type { Command } from "commander";
import { review } from "../../review/review.js";
import { conclude, withFormat, type CommonFlags } from "../command.js";
import { withProgress } from "../output/progress.js";

export function define(command: Command): void {
  withFormat(command, "markdown")
    .argument("<base>", "the branch or commit that the working tree's change is for, such as main")
    .option("--import-report <file>", "add what this report of import --format json says")
    .action(async (base: string, flags: CommonFlags & { importReport?: string }) => {
      const report = await withProgress((onStep) => review({ ...flags, base, onStep }));
      conclude(flags, report, () => report.markdown.trimEnd().split("\n"));
    });
}
