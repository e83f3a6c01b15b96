// What each thread of threads.ts runs.

import { fileURLToPath } from "node:url";
import { workerData } from "tinypool";
import { load } from "../load.js";

let work;

export default async function (item) {
  work ??= await load(fileURLToPath(workerData.url))[workerData.name].start(workerData.plan);
  return work(item);
}
