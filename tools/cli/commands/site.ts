import { Option, type Command } from "commander";
import { serveFolder } from "../../site/serve.js";
import { site, type SiteReport } from "../../site/site.js";
import { count } from "../../util/wording.js";
import { conclude, withFormat, type CommonFlags } from "../command.js";
import { portNumber } from "../options.js";
import { totalsOf } from "../output/findings.js";
import { withProgress } from "../output/progress.js";
import { warningLine, type Line } from "../output/style.js";

type Flags = CommonFlags & Partial<Record<"out" | "repository" | "branch", string>> & { serve?: true; port?: number };

export function define(command: Command): void {
  const port = new Option("--port <port>", "the port to serve on (default: 4173, or any that is free)");
  withFormat(command)
    .option("--out <dir>", "where to write: a new or empty folder, or an earlier site (default: site/ in the root)")
    .option("--serve", "then serve it to this machine, until Ctrl+C")
    .addOption(port.argParser(portNumber).implies({ serve: true }))
    .option("--repository <name>", "OWNER/NAME or an address, for the links to GitHub (default: from Actions or git)")
    .option("--branch <name>", "the branch on which those links edit (default: the repository's default branch)")
    .action(async (flags: Flags) => {
      const report = await withProgress((onStep) => site({ ...flags, onStep }));
      const url = flags.serve && (await serveFolder(report.out, flags.port));
      const next = url ? `Serving it at ${url} until you press Ctrl+C.` : "To look at it, run this again with --serve.";
      conclude(flags, { ...report, url }, () => [...siteLines(report, flags.out ?? report.out), next]);
    });
}

function siteLines({ summary, manifest, repository, warnings }: SiteReport, out: string): Line[] {
  return [
    `Wrote a site of ${count(summary.files, "card file")} to ${out}. The cards have ${totalsOf(summary)}.`,
    ...(manifest
      ? []
      : ["The json bundle is left out until the errors are corrected. Run cardstock validate to list them."]),
    ...(repository ? [] : ["It has no links to edit or report a card. For those, give --repository OWNER/NAME."]),
    ...warnings.map(warningLine),
  ];
}
