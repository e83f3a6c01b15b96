import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { join, relative, sep } from "node:path";
import { onTestFinished } from "vitest";
import { runInProcess } from "./command-line.js";
import { copyPath } from "./copy.js";
import { LAUNCHER, md5, workspace } from "./workspace.js";
import { watchWrites } from "./write-steps.js";

const CACHE_FOLDER = ".cardstock-cache";
const PRELOAD = new URL("fault-preload.js", import.meta.url).href;

/** Far above the ids that any system gives out. */
let unusedPid = 2 ** 31 - 1;

export const IS_WINDOWS = process.platform === "win32";

/** All but the cache under a root: files by a hash of their bytes, and folders too, so that no leftover goes unseen. */
export function stateOf(root) {
  const entries = readdirSync(root, { recursive: true, withFileTypes: true }).map((entry) => {
    const path = join(entry.parentPath, entry.name);
    return [relative(root, path).replaceAll(sep, "/"), entry.isFile() ? md5(readFileSync(path)) : "folder"];
  });
  return Object.fromEntries(entries.filter(([path]) => !path.includes(CACHE_FOLDER)));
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

/** Runs the command to its end, and gives for each wanted step of its writing a copy of the root as a kill would leave it. */
export async function momentsOf(root, args, isWanted = () => true) {
  const [copies, moments] = [workspace(), []];
  let steps = 0;
  const pid = Object.getOwnPropertyDescriptor(process, "pid");
  // The lock and the temporary files in a copy must be those of a process that has ended.
  Object.defineProperty(process, "pid", { value: unusedPid-- });
  const restore = watchWrites(root, () => {
    if (!isWanted(steps++)) return;
    moments.push(copies.path(String(moments.length + 1)));
    copyPath(root, moments.at(-1), (name) => name !== CACHE_FOLDER);
  });
  try {
    return { ...(await runInProcess(args, { cwd: root })), moments };
  } finally {
    restore();
    Object.defineProperty(process, "pid", pid);
  }
}
