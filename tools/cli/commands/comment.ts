import type { Command } from "commander";
import type { CommentOptions } from "../../review/comment.js";
import { conclude, reportingCommand, type CommonFlags } from "../command.js";
import { load } from "../load.js";

const DONE = {
  created: "Commented on",
  updated: "Updated the comment on",
  unchanged: "The same review is already on",
  none: "No card changed, so there is no comment on",
};

export function addComment(program: Command): void {
  reportingCommand(program, "comment", "put a review on its pull request, through gh; the comment workflow runs this")
    .argument("<file>", "the output of cardstock review")
    .requiredOption("--commit <id>", "the commit that was reviewed")
    .requiredOption("--repository <owner/name>", "the repository that the pull request comes from")
    .requiredOption("--branch <name>", "its branch there")
    .action(async (file: string, _flags: unknown, command: Command) => {
      const flags = command.optsWithGlobals<CommonFlags & Omit<CommentOptions, "file">>();
      const { comment } = load("../review/comment.js");
      const report = await comment({ ...flags, file });
      const lines = report.pullRequests.map((pull) => `${DONE[pull.comment]} pull request ${pull.number}.`);
      conclude(flags, report, () => (lines.length > 0 ? lines : ["No open pull request is at this commit."]), false);
    });
}
