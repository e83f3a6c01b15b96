import type { Command } from "commander";
import { resolveRoot } from "../dataset/layout.js";
import { conclude, reportingCommand, type CommonFlags } from "./command.js";
import { reportLines } from "./findings.js";

export function addValidate(program: Command): void {
  reportingCommand(program, "validate", "report every mistake in the card files")
    .argument("[path...]", "report only on these files and folders")
    .option("--strict", "fail on warnings too")
    .option("--all", "show every finding, instead of the first few of each rule in a long report")
    .action(async (paths: string[], _flags: unknown, command: Command) => {
      const flags = command.optsWithGlobals<CommonFlags & { strict?: boolean; all?: boolean }>();
      const { validate } = await import("../validate/validate.js");
      const root = resolveRoot(flags);
      const report = await validate({ root, paths });
      const { errors, warnings } = report.summary;
      const fails = errors > 0 || (flags.strict === true && warnings > 0);
      conclude(flags, report, () => reportLines(report, root, flags), fails);
    });
}
