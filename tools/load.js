// Runs the TypeScript source without a build step, so that the package installs from git and with --ignore-scripts.

import { createRequire } from "node:module";
import { env } from "node:process";
import { fileURLToPath, URL } from "node:url";
import { build, stop } from "esbuild";

/** The exports of a module, which is given by its path in `tools/`. */
export async function load(path) {
  const url = new URL(path, import.meta.url);
  return env.CARDSTOCK_DEBUG ? loadFileByFile(url) : loadAsOneScript(url);
}

/** The same in a process or thread that is ours alone, where nobody else needs esbuild's own process. */
export async function loadAlone(path) {
  const exports = await load(path);
  await stop();
  return exports;
}

/** This is slower to start and to run, but a stack trace names the source files. */
async function loadFileByFile(url) {
  const { register } = await import("tsx/esm/api");
  // Left to itself, tsx would take the tsconfig.json of whatever folder it is run in.
  register({ tsconfig: false });
  return import(url.href);
}

async function loadAsOneScript(url) {
  const { outputFiles } = await build({
    entryPoints: [fileURLToPath(url)],
    absWorkingDir: fileURLToPath(new URL(".", import.meta.url)),
    bundle: true,
    packages: "external",
    platform: "node",
    target: "node20.19",
    // An ES module would load every command's libraries at the start.
    format: "cjs",
    banner: { js: '"use strict";' },
    // The linter allows import.meta in this file only.
    define: { "import.meta.url": JSON.stringify(new URL("dataset/package-file.ts", import.meta.url).href) },
    tsconfigRaw: {},
    write: false,
    logLevel: "silent",
  });
  const module = { exports: {} };
  // Unlike a script of node:vm, this can import() a library that has no CommonJS build.
  new Function("module", "require", outputFiles[0].text)(module, createRequire(import.meta.url));
  return module.exports;
}
