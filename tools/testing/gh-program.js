// The stand-in of gh.js as a program.

import { readFileSync } from "node:fs";
import process from "node:process";
import { gh } from "./gh.js";

const { status, stdout, stderr } = gh(process.argv.slice(2), () => readFileSync(0, "utf8"));
process.stdout.write(stdout);
process.stderr.write(stderr);
process.exitCode = status;
