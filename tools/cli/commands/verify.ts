import type { Command } from "commander";
import { verify, type VerifyReport } from "../../client/verify.js";
import { count, listOf } from "../../util/wording.js";
import { conclude, withFormat, type CommonFlags } from "../command.js";
import { onlyOption, releaseName } from "../output/downloads.js";
import { joined, styled, type Line } from "../output/style.js";

export function define(command: Command): void {
  withFormat(command)
    .argument("<dir>", "the folder that holds manifest.json and the files")
    .addOption(onlyOption("check"))
    .action(async (dir: string, flags: CommonFlags & { only?: string[] }) => {
      const report = await verify({ dir, only: flags.only });
      conclude(flags, report, () => reportLines(report), report.problems.length > 0);
    });
}

function reportLines({ manifest, intact, problems, unlisted }: VerifyReport): Line[] {
  const isPartial = problems.some(({ problem }) => problem === "missing");
  const outcome = problems.length > 0 ? `, and found ${count(problems.length, "problem")}` : "";
  return [
    ...problems.map(({ file, message }) => joined(styled("red", file), ": ", message)),
    ...(isPartial ? ["If you downloaded only some of the files, name them with --only."] : []),
    ...(unlisted.length > 0 ? [`Not part of the release: ${listOf(unlisted)}.`] : []),
    `Verified ${intact} of the ${count(manifest.files.length, "file")} of ${releaseName(manifest)}${outcome}.`,
  ];
}
