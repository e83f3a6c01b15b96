import type { Command } from "commander";
import { pull, type PullReport } from "../../client/pull.js";
import { count, listOf } from "../../util/wording.js";
import { conclude, withFormat, type CommonFlags } from "../command.js";
import { addRetryOptions, type RetryFlags } from "../options.js";
import { onlyOption, releaseName, showBytes } from "../output/downloads.js";
import { downloadProgress } from "../output/progress.js";

const HELP = `
Nothing in the folder changes until every file has arrived and matched its hash. Files that the release has dropped
are removed, and your own files stay. If pull is killed while it moves the files in, run it again.
It sends no credentials, so it cannot reach a private repository, and it does not read proxy settings.`;

export function define(command: Command): void {
  const pulling = withFormat(command)
    .argument("<url>", "where its files are, such as https://github.com/OWNER/REPO/releases/latest/download")
    .argument("<dir>", "the folder to bring up to date")
    .addOption(onlyOption("fetch"));
  addRetryOptions(pulling)
    .addHelpText("after", HELP)
    .action(async (url: string, dir: string, flags: CommonFlags & RetryFlags & { only?: string[] }) => {
      const { stop, ...listeners } = downloadProgress(showBytes);
      const report = await pull({ ...flags, ...listeners, url, dir }).finally(stop);
      conclude(flags, report, () => reportLines(report, dir));
    });
}

function reportLines({ manifest, fetched, bytes, unchanged, removed, outdated }: PullReport, dir: string): string[] {
  const done =
    fetched.length > 0 ? `Fetched ${count(fetched.length, "file")} (${showBytes(bytes)})` : "Fetched nothing";
  return [
    ...fetched.map((name) => `fetched  ${name}`),
    ...removed.map((name) => `removed  ${name}`),
    ...(outdated.length > 0 ? [`Out of date, but not asked for: ${listOf(outdated)}.`] : []),
    `${done}, and kept ${unchanged}. ${dir} holds ${releaseName(manifest)}.`,
  ];
}
