import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { join, relative, sep } from "node:path";
import { onTestFinished } from "vitest";
import { copyPath } from "./copy.js";
import { LAUNCHER, md5, workspace } from "./workspace.js";

const PRELOAD = new URL("fault-preload.js", import.meta.url).href;

export const IS_WINDOWS = process.platform === "win32";

/** Everything under a root: files by a hash of their bytes, and folders too, so that nothing left behind goes unseen. */
export function stateOf(root) {
  const entries = readdirSync(root, { recursive: true, withFileTypes: true }).map((entry) => {
    const path = join(entry.parentPath, entry.name);
    return [relative(root, path).replaceAll(sep, "/"), entry.isFile() ? md5(readFileSync(path)) : "folder"];
  });
  return Object.fromEntries(entries);
}

export function copyOf(root) {
  const space = workspace();
  copyPath(root, space.root);
  return space;
}

/** Starts the command in a real process, to which the fault of `fault-preload.js` happens. */
export function startWith(fault, root, args) {
  const env = { ...process.env, FAULT: JSON.stringify({ root, ...fault }) };
  const child = spawn(process.execPath, ["--import", PRELOAD, LAUNCHER, ...args], { cwd: root, env });
  onTestFinished(() => child.kill("SIGKILL"));
  const printed = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"]) child[name].on("data", (piece) => (printed[name] += piece));
  return { child, ended: once(child, "close").then(([status, signal]) => ({ status, signal, ...printed })) };
}

/** Runs the command to its end, and gives a copy of the root as it was at each step of its writing. */
export async function momentsOf(root, args) {
  const copies = workspace();
  const result = await startWith({ copyTo: copies.root }, root, args).ended;
  return { ...result, moments: readdirSync(copies.root).map((_, index) => copies.path(String(index + 1))) };
}
