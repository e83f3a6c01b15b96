// Loaded with --import into a command under test. FAULT says what befalls it at the steps of `watchWrites`, from 1 on.

import { writeSync } from "node:fs";
import process from "node:process";
import { watchWrites } from "./write-steps.js";

const { root, signal, at, holdAt } = JSON.parse(process.env.FAULT);
let step = 0;
let wasHeld = false;

watchWrites(root, ({ path }) => {
  step++;
  if (step === at) process.kill(process.pid, signal);
  if (holdAt && !wasHeld && new RegExp(`${holdAt}$`).test(String(path))) {
    wasHeld = true;
    writeSync(2, "held\n");
    process.kill(process.pid, "SIGSTOP");
  }
});
