// Loaded ahead of a measured program. It tells the peak of the process's memory, threads included, on descriptor 3.

import { writeSync } from "node:fs";
import process from "node:process";

process.on("exit", () => writeSync(3, String(process.resourceUsage().maxRSS)));
