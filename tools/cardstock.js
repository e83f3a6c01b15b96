#!/usr/bin/env node
import { register } from "tsx/esm/api";

// Left to itself, tsx would compile the tools with the tsconfig.json of whatever folder they are run in.
register({ tsconfig: false });
const { main } = await import("./cli/main.ts");
await main();
