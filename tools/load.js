// Runs the TypeScript source without a build step, so that the package installs from git and with --ignore-scripts.

import { createRequire } from "node:module";
import process, { env } from "node:process";
import { fileURLToPath, URL } from "node:url";

const requireHere = createRequire(import.meta.url);

/** The exports of a module, by its path in `tools/`. It is compiled as one script, which starts twice as fast as many. */
export function load(path) {
  const url = new URL(path, import.meta.url);
  const isDebugging = Boolean(env.CARDSTOCK_DEBUG);
  const { outputFiles } = requireEsbuild().buildSync({
    entryPoints: [fileURLToPath(url)],
    absWorkingDir: fileURLToPath(new URL(".", url)),
    bundle: true,
    packages: "external",
    platform: "node",
    target: "node20.19",
    // An ES module would load every command's libraries at the start.
    format: "cjs",
    banner: { js: '(function (module, require) {"use strict";' },
    footer: { js: "})" },
    // The linter allows import.meta in this file only.
    define: { "import.meta.url": JSON.stringify(new URL("io/package-file.ts", import.meta.url).href) },
    sourcemap: isDebugging && "inline",
    tsconfigRaw: {},
    write: false,
    logLevel: "silent",
  });
  if (isDebugging) process.setSourceMapsEnabled(true);
  const module = { exports: {} };
  // Unlike a script of node:vm, this can import() a library that has no CommonJS build.
  (0, eval)(`${outputFiles[0].text}//# sourceURL=${url.href}.js`)(module, requireHere);
  return module.exports;
}

/** Left to itself, esbuild would keep a thread and a process waiting for a second build. */
function requireEsbuild() {
  const isSet = "ESBUILD_WORKER_THREADS" in env;
  if (!isSet) env.ESBUILD_WORKER_THREADS = "0";
  try {
    return requireHere("esbuild");
  } finally {
    if (!isSet) delete env.ESBUILD_WORKER_THREADS;
  }
}
