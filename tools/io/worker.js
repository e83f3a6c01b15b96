// What each thread of threads.ts runs.

import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { Tinypool } from "tinypool";
import { registerTsx } from "./tsx.js";

registerTsx();
const { url, name, plan } = Tinypool.workerData;
let work;

export default async function (item) {
  work ??= await createRequire(url)(fileURLToPath(url))[name].start(plan);
  return work(item);
}
