import { fstatSync, writeFileSync } from "node:fs";
import { styleText } from "node:util";
import { causeOf } from "../../util/errors.js";
import { valueAt } from "../../util/json/value.js";
import { withoutControls } from "../../util/wording.js";

export const EXIT = { ok: 0, problem: 1, usage: 2 };

// A line's text is made safe just before it is printed, so styles travel in characters of our own until then.
const STYLES = ["red", "yellow", "dim", "bold"] as const;
const MARKED = /\uFDD0(\d)([^\uFDD1]*)\uFDD1/g;

export function styled(style: (typeof STYLES)[number], text: string): string {
  return `\uFDD0${STYLES.indexOf(style)}${text}\uFDD1`;
}

/** How long a text is once it is printed. */
export function widthOf(text = ""): number {
  return text.replace(MARKED, "$2").length;
}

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

export function printLines(lines: readonly string[]): void {
  printText(lines.map((line) => `${render(line, process.stdout)}\n`).join(""));
}

export function printError(message: string): void {
  printNotice(`${styled("red", "error:")} ${message}`);
}

export function printWarning(message: string): void {
  printNotice(`${styled("yellow", "warning:")} ${message}`);
}

/** For what is no part of the report. */
export function printNotice(line: string): void {
  process.stderr.write(`${render(line, process.stderr)}\n`);
}

/** Card text and file names stay text, and only our own marks become colours. */
function render(line: string, stream: NodeJS.WriteStream): string {
  const hasColour = stream.isTTY && !process.env.NO_COLOR && process.env.TERM !== "dumb";
  const rendered = withoutControls(line).replace(MARKED, (_marked, index: string, text: string) => {
    const style = STYLES[Number(index)];
    return hasColour && style ? styleText(style, text, { validateStream: false }) : text;
  });
  return process.env.GITHUB_ACTIONS ? withoutCommands(rendered) : rendered;
}

/** GitHub's runner obeys a line that starts with `::`, and an older form anywhere in a line. */
function withoutCommands(line: string): string {
  return line.replace(/^(\s*:):/, "$1 :").replaceAll("##[", "## [");
}

/** For lines that are meant as commands to GitHub, and are escaped as such. */
export function printCommands(lines: readonly string[]): void {
  printText(lines.map((line) => `${line.replaceAll("##[", "## [")}\n`).join(""));
}
