import type { Command } from "commander";
import { resolveRoot } from "../dataset/layout.js";
import { count } from "../dataset/wording.js";
import { conclude, reportingCommand, type CommonFlags } from "./command.js";
import { reportLines } from "./findings.js";

export function addBundle(program: Command): void {
  reportingCommand(program, "bundle", "validate the cards, check for duplicates, and write the files for a release")
    .option("--out <dir>", "where to write: a new or empty folder, or an earlier bundle (default: dist/ in the root)")
    .option("--only <kinds>", "the kinds of file to write, joined by commas: json, schema, wad (default: all)")
    .action(async (_flags: unknown, command: Command) => {
      const flags = command.optsWithGlobals<CommonFlags & { out?: string; only?: string }>();
      const { bundle, InvalidDatasetError } = await import("../bundle/bundle.js");
      const root = resolveRoot(flags);
      try {
        const report = await bundle({ root, out: flags.out, only: flags.only?.split(",").map((kind) => kind.trim()) });
        const files = count(report.manifest.files.length, "file");
        const done = `Wrote ${files}, their manifest and checksums to ${flags.out ?? report.out}.`;
        conclude(flags, report, () => [...reportLines(report, root), done], false);
      } catch (error) {
        if (error instanceof InvalidDatasetError)
          conclude(flags, error.report, () => reportLines(error.report, root), true);
        throw error;
      }
    });
}
