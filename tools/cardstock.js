#!/usr/bin/env node
import { run } from "./load.js";

await run("cli/main.ts");
