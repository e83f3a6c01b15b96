#!/usr/bin/env node
import process from "node:process";
import { load } from "./load.js";

let cli;
try {
  cli = load("cli/main.ts");
} catch (error) {
  const cause = ["EMFILE", "ENFILE"].includes(error.code) ? "too many files are open" : error.message;
  if (process.env.CARDSTOCK_DEBUG) throw error;
  process.stderr.write(`error: Cannot start: ${cause}\n`);
  process.exitCode = 1;
}
await cli?.main();
