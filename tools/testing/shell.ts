import { spawnSync } from "node:child_process";
import { LAUNCHER } from "./workspace.js";

/** Runs a shell script, in which `cardstock` is the command. */
export function shell({ root }, script, [program, ...args] = ["sh"]) {
  const env = { ...process.env, NODE: process.execPath, LAUNCHER };
  const whole = `cardstock() { "$NODE" "$LAUNCHER" "$@"; }; ${script}`;
  const { status, stdout, stderr } = spawnSync(program, [...args, "-c", whole], { cwd: root, env, encoding: "utf8" });
  return { status, stdout, stderr };
}
