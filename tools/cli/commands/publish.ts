import type { Command } from "commander";
import { publish } from "../../release/publish.js";
import { count } from "../../util/wording.js";
import { conclude, withFormat, type CommonFlags } from "../command.js";
import { printNotice } from "../output/print.js";
import { withProgress } from "../output/progress.js";

export function define(command: Command): void {
  withFormat(command)
    .argument("<dir>", "the bundle, built with --since")
    .action(async (dir: string, flags: CommonFlags) => {
      const onWait = (reason: string, seconds: number) => {
        // The pace makes many short waits, which the progress shows well enough.
        if (seconds > 1) printNotice(`${reason} Waiting ${count(seconds, "second")}.`);
      };
      const report = await withProgress((onStep) => publish({ root: flags.root, dir, onStep, onWait }));
      const { tag, created, assets } = report;
      const done = created ? `Published ${tag} with` : `${tag} is already published, with the same`;
      conclude(flags, report, () => [`${done} ${count(assets.length, "file")}.`]);
    });
}
