import type { Command } from "commander";
import { count } from "../dataset/wording.js";
import { conclude, reportingCommand, type CommonFlags } from "./command.js";

export function addPublish(program: Command): void {
  reportingCommand(
    program,
    "publish",
    "make a tag's bundle a GitHub release, through gh; the release workflow runs this",
  )
    .argument("<dir>", "the bundle, built with --since")
    .action(async (dir: string, _flags: unknown, command: Command) => {
      const flags = command.optsWithGlobals<CommonFlags>();
      const { publish } = await import("../release/publish.js");
      const report = await publish({ root: flags.root, dir });
      const { tag, created, assets } = report;
      const done = created ? `Published ${tag} with` : `${tag} is already published, with the same`;
      conclude(flags, report, () => [`${done} ${count(assets.length, "file")}.`], false);
    });
}
