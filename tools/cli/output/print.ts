import { fstatSync, writeFileSync } from "node:fs";
import { styleText } from "node:util";
import { causeOf } from "../../util/errors.js";
import { printJson, valueAt } from "../../util/json/value.js";
import { withoutControls } from "../../util/wording.js";
import { joined, spansOf, styled, warningLine, type Line } from "./style.js";

export const EXIT = { ok: 0, problem: 1, usage: 2 };

export function watchStreams(): void {
  process.stdout.on("error", reportLost);
  // There is nowhere left to tell of this, and it is no reason to stop a job halfway.
  process.stderr.on("error", () => undefined);
}

function reportLost(error: unknown): void {
  // A reader such as `head` has simply seen enough.
  if (valueAt(error, "code") === "EPIPE") return;
  printError(`Cannot write the report: ${causeOf(error)}.`);
  process.exitCode = EXIT.problem;
}

/** Prints text just as it is. */
export function printText(text: string): void {
  try {
    // Node's stream for a file takes no notice when the disk has room for only a part.
    if (fstatSync(process.stdout.fd).isFile()) writeFileSync(process.stdout.fd, text);
    else process.stdout.write(text);
  } catch (error) {
    reportLost(error);
  }
}

/** In JSON, an escape hides a command from GitHub's runner and leaves the value as it is. */
export function printJsonReport(report: object): void {
  printText(printJson(report).replaceAll("##[", "##\\u005b"));
}

export function printLines(lines: readonly Line[]): void {
  printText(lines.map((line) => `${render(line, process.stdout)}\n`).join(""));
}

export function printError(message: string): void {
  printNotice(joined(styled("red", "error:"), " ", message));
}

export function printWarning(message: string): void {
  printNotice(warningLine(message));
}

/** For what is no part of the report. */
export function printNotice(line: Line): void {
  process.stderr.write(`${render(line, process.stderr)}\n`);
}

/** Card text and file names stay text, whatever control characters they hold. */
function render(line: Line, stream: NodeJS.WriteStream): string {
  const hasColour = stream.isTTY && !process.env.NO_COLOR && process.env.TERM !== "dumb";
  const rendered = spansOf(line)
    .map(({ style, text }) =>
      styleText(hasColour && style ? style : [], withoutControls(text), { validateStream: false }),
    )
    .join("");
  return withoutCommands(rendered);
}

/** GitHub's runner obeys a line that starts with `::`, and `##[` anywhere. A report may reach its log by way of a file. */
function withoutCommands(line: string): string {
  return line.replace(/^(\s*:):/, "$1 :").replaceAll("##[", "## [");
}

/** For lines that are meant as commands to GitHub, and are escaped as such. */
export function printCommands(lines: readonly string[]): void {
  printText(lines.map((line) => `${line.replaceAll("##[", "## [")}\n`).join(""));
}
