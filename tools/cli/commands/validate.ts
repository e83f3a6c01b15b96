import { Option, type Command } from "commander";
import { resolveRoot } from "../../dataset/layout.js";
import { commitOf } from "../../io/git/repository.js";
import { answerWith } from "../../util/errors.js";
import { validate } from "../../analysis/validate.js";
import { conclude, withFormat, type CommonFlags } from "../command.js";
import { annotationLines } from "../output/annotations.js";
import { reportLines, summaryLine } from "../output/findings.js";
import { printCommands } from "../output/print.js";
import { withProgress } from "../output/progress.js";

type Flags = CommonFlags & { strict?: boolean; all?: boolean; changed?: string; since?: string };

const CHANGED_HELP =
  "check only the sets that changed since a ref, or since the last commit, without comparing cards across sets";

export function define(command: Command): void {
  withFormat(command, "github")
    .argument("[path...]", "report only on these files and folders")
    .addOption(new Option("--changed [ref]", CHANGED_HELP).preset("HEAD"))
    .option("--since <ref>", "check everything, and put the findings that are new since a ref first")
    .option("--strict", "fail on warnings too")
    .option("--all", "show every finding, instead of the first few of each rule in a long report")
    .action(async (paths: string[], flags: Flags) => {
      const root = resolveRoot(flags);
      const { changed, format } = flags;
      const since = flags.since ?? (format === "github" && changed === undefined ? await likelyBase(root) : undefined);
      const report = await withProgress((onStep) => validate({ root, paths, changed, since, onStep }));
      const { errors, warnings } = report.summary;
      const fails = errors > 0 || (flags.strict === true && warnings > 0);
      if (format === "github") printCommands(annotationLines(report.findings, root));
      const asText = () => (format === "github" ? [summaryLine(report)] : reportLines(report, root, flags.all));
      conclude(flags, report, asText, fails);
    });
}

/** The branch that a pull request is for, or else the last commit. Annotations also work with neither. */
async function likelyBase(root: string): Promise<string | undefined> {
  const refs = [...(process.env.GITHUB_BASE_REF ? [`origin/${process.env.GITHUB_BASE_REF}`] : []), "HEAD"];
  for (const ref of refs) if (await commitOf(root, ref).catch(answerWith(""))) return ref;
  return undefined;
}
