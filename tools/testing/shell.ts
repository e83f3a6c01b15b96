import { spawnSync } from "node:child_process";
import { LAUNCHER } from "./workspace.js";

/** Runs a shell script, in which `cardstock` is the command. */
export function shell({ root }, script, [program, ...args] = ["sh"]) {
  const env = { ...process.env, NODE: process.execPath, LAUNCHER };
  const whole = `cardstock() { "$NODE" "$LAUNCHER" "$@"; }; ${script}`;
  const { status, stdout, stderr } = spawnSync(program, [...args, "-c", whole], { cwd: root, env, encoding: "utf8" });
  return { status, stdout, stderr };
}

/** A shell that files' modes hold for. Root ignores them, unless it gives up that right. */
export const AS_USER = process.getuid?.() === 0 ? ["setpriv", "--bounding-set=-dac_override", "sh"] : ["sh"];

export const canRunAsUser = () => process.platform !== "win32" && shell({ root: "." }, "true", AS_USER).status === 0;
