#!/usr/bin/env node
import { createRequire } from "node:module";
import process from "node:process";

const require = createRequire(import.meta.url);
let cli;
try {
  // As CommonJS, since tsx takes a second longer to load the same files as ES modules.
  require("tsx/cjs");
  process.setSourceMapsEnabled(Boolean(process.env.CARDSTOCK_DEBUG));
  cli = require("./cli/main.ts");
} catch (error) {
  if (process.env.CARDSTOCK_DEBUG) throw error;
  const cause = ["EMFILE", "ENFILE"].includes(error.code) ? "too many files are open" : error.message;
  process.stderr.write(`error: Cannot start: ${cause}\n`);
  process.exitCode = 1;
}
await cli?.main();
