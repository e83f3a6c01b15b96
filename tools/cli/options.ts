import { InvalidArgumentError, Option, type Command } from "commander";
import type { RetryOptions } from "../io/download.js";
import { UsageError } from "../util/errors.js";

const LISTS = new WeakSet<Option>();

/** Of two values for any other option, Commander would drop the first without a word. */
export function refuseRepeats(command: Command): void {
  for (const option of command.options.filter((it) => !it.isBoolean() && !LISTS.has(it))) {
    const given = new Set<unknown>();
    command.on(`option:${option.name()}`, (value) => {
      if (given.add(value).size > 1) throw new UsageError(`--${option.name()} takes one value, but was given two.`);
    });
  }
}

/** An option that may be repeated. By default each use may also hold several values, with commas between them. */
export function listOption(flags: string, description: string, split = byCommas): Option {
  const option = new Option(flags, description);
  LISTS.add(option);
  // An option whose value is optional is `true` after a use without one.
  return option.argParser((text, held?: string[] | true) => [...(Array.isArray(held) ? held : []), ...split(text)]);
}

export function byCommas(text: string): string[] {
  return text.split(",").map((item) => item.trim());
}

export type RetryFlags = Pick<RetryOptions, "timeout" | "retries">;

export function addRetryOptions(command: Command): Command {
  const timeout = "how long a server may stay silent, or below 1 kB a second (default: 20)";
  return command
    .option("--timeout <seconds>", timeout, numberFrom(0.1, 3600))
    .option("--retries <count>", "how often to try a download again after a fault (default: 3)", numberFrom(0, 100));
}

export function portNumber(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new InvalidArgumentError("It must be a whole number from 0 to 65535.");
}

function numberFrom(least: number, most: number): (text: string) => number {
  return (text) => {
    if (text.trim() !== "" && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`It must be a number from ${least} to ${most}.`);
  };
}
