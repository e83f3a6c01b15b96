// What each thread of threads.ts runs.

import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { Tinypool } from "tinypool";
import { registerTsx } from "./tsx.js";

registerTsx();
const { url, name, plan } = Tinypool.workerData;
let starting;
let last;

// A thread is given several items at once, and does them in turn.
export default function (item) {
  starting ??= createRequire(url)(fileURLToPath(url))[name].start(plan);
  const run = async () => (await starting)(item);
  return (last = last ? last.then(run, run) : run());
}
