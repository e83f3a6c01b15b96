import type { Command } from "commander";
import { count } from "../../util/wording.js";
import { conclude, reportingCommand, type CommonFlags } from "../command.js";
import { load } from "../load.js";
import { printNotice } from "../output/print.js";
import { withProgress } from "../output/progress.js";

export function addPublish(program: Command): void {
  reportingCommand(
    program,
    "publish",
    "make a tag's bundle a GitHub release, through gh; the release workflow runs this",
  )
    .argument("<dir>", "the bundle, built with --since")
    .action(async (dir: string, _flags: unknown, command: Command) => {
      const flags = command.optsWithGlobals<CommonFlags>();
      const { publish } = load("../release/publish.js");
      const onWait = (reason: string, seconds: number) => {
        // The pace makes many short waits, which the progress shows well enough.
        if (seconds > 1) printNotice(`${reason} Waiting ${count(seconds, "second")}.`);
      };
      const report = await withProgress((onStep) => publish({ root: flags.root, dir, onStep, onWait }));
      const { tag, created, assets } = report;
      const done = created ? `Published ${tag} with` : `${tag} is already published, with the same`;
      conclude(flags, report, () => [`${done} ${count(assets.length, "file")}.`], false);
    });
}
