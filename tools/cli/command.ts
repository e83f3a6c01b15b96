import { Option, type Command } from "commander";
import { EXIT, printJsonReport, printLines } from "./output/print.js";
import type { Line } from "./output/style.js";

type OtherFormat = "markdown" | "github";

export interface CommonFlags {
  root?: string;
  format: "text" | "json" | OtherFormat;
}

export function withFormat(command: Command, ...more: OtherFormat[]): Command {
  const format = new Option("--format <format>", "how to print the report").choices(["text", "json", ...more]);
  return command.addOption(format.default("text"));
}

/** Prints a job's report in the chosen format, and sets the exit code. */
export function conclude({ format }: CommonFlags, report: object, asText: () => Line[], hasProblem = false): void {
  process.exitCode = hasProblem ? EXIT.problem : EXIT.ok;
  if (format === "json") printJsonReport(report);
  else printLines(asText());
}
