// Runs the manual's examples as they are written, but against a server on loopback.

import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { serve } from "./server.js";
import { query } from "./tables.js";
import { REPOSITORY, runAsync } from "./workspace.js";

/** The first block of code under a heading of a page. */
export function exampleIn(page, heading) {
  const text = readFileSync(join(REPOSITORY, "docs", page), "utf8");
  return new RegExp(`^## ${heading}\n[^]*?\`\`\`\\w+\n([^]*?)\`\`\``, "m").exec(text)[1];
}

export const lacks = (...programs) =>
  process.platform === "win32" ||
  programs.some((program) => spawnSync("sh", ["-c", `command -v ${program}`]).status !== 0);

/** Runs code in the folder `cwd`, with the folder `release` as the latest release. */
export async function runExample(code, [program, ...flags], { release, cwd }) {
  const { url } = await serve(release);
  const local = code.replaceAll("https://github.com/OWNER/REPO/releases/latest/download", url);
  return runAsync(program, [...flags, local], { cwd, input: "", env: { ...process.env, no_proxy: "127.0.0.1" } });
}

/** The rows that each statement gives. */
export function answersTo(sql, database) {
  const statements = sql.split(";\n").slice(0, -1);
  return statements.map((statement) => query(database, statement));
}
