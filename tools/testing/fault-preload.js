// Loaded with --import into a command under test. FAULT says what befalls it at the steps of `watchWrites`, from 1 on.

import { writeSync } from "node:fs";
import { join } from "node:path";
import process from "node:process";
import { copyPath } from "./copy.js";
import { watchWrites } from "./write-steps.js";

const { root, copyTo, signal, at, holdAt } = JSON.parse(process.env.FAULT);
let step = 0;
let wasHeld = false;

watchWrites(root, ({ path }) => {
  step++;
  // Each copy is what a kill at that step would leave.
  if (copyTo) copyPath(root, join(copyTo, String(step)));
  if (step === at) process.kill(process.pid, signal);
  if (holdAt && !wasHeld && new RegExp(`${holdAt}$`).test(String(path))) {
    wasHeld = true;
    writeSync(2, "held\n");
    process.kill(process.pid, "SIGSTOP");
  }
});
