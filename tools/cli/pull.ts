import { InvalidArgumentError, type Command } from "commander";
import { count, listOf } from "../dataset/wording.js";
import type { PullReport } from "../release/pull.js";
import { conclude, reportingCommand, type CommonFlags } from "./command.js";
import { onlyOption, releaseName, showBytes } from "./downloads.js";

export function addPull(program: Command): void {
  reportingCommand(program, "pull", "download a release, fetching only the files that changed")
    .argument("<url>", "where its files are, such as https://github.com/OWNER/REPO/releases/latest/download")
    .argument("<dir>", "the folder to bring up to date")
    .addOption(onlyOption("fetch"))
    .option("--timeout <seconds>", "how long a server may stay silent (default: 20)", numberFrom(0.1, 3600))
    .option("--retries <count>", "how often to try a file again after a fault (default: 3)", numberFrom(0, 100))
    .action(async (url: string, dir: string, _flags: unknown, command: Command) => {
      const flags = command.optsWithGlobals<CommonFlags & { only?: string[]; timeout?: number; retries?: number }>();
      const { pull } = await import("../release/pull.js");
      const { byteProgress } = await import("./progress.js");
      const { only, timeout, retries } = flags;
      const { update: onProgress, note, stop } = byteProgress();
      const onRetry = (fault: string, wait: number) => {
        note(`${fault} Trying again in ${count(wait, "second")}.`);
      };
      const report = await pull({ url, dir, only, timeout, retries, onProgress, onRetry }).finally(stop);
      conclude(flags, report, () => reportLines(report, dir), false);
    });
}

function numberFrom(least: number, most: number): (text: string) => number {
  return (text) => {
    if (text.trim() !== "" && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`It must be a number from ${least} to ${most}.`);
  };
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
