import type { Command } from "commander";
import { comment, type CommentOptions } from "../../review/comment.js";
import { conclude, withFormat, type CommonFlags } from "../command.js";

const DONE = {
  created: "Commented on",
  updated: "Updated the comment on",
  unchanged: "The same review is already on",
  none: "No card changed, so there is no comment on",
};

export function define(command: Command): void {
  withFormat(command)
    .argument("<file>", "the output of cardstock review")
    .requiredOption("--commit <id>", "the commit that was reviewed")
    .requiredOption("--repository <owner/name>", "the repository that the pull request comes from")
    .requiredOption("--branch <name>", "its branch there")
    .action(async (file: string, flags: CommonFlags & Omit<CommentOptions, "file">) => {
      const report = await comment({ ...flags, file });
      const lines = report.pullRequests.map((pull) => `${DONE[pull.comment]} pull request ${pull.number}.`);
      conclude(flags, report, () => (lines.length > 0 ? lines : ["No open pull request is at this commit."]));
    });
}
