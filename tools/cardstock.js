#!/usr/bin/env node
import { loadAlone } from "./load.js";

const { main } = await loadAlone("cli/main.ts");
await main();
