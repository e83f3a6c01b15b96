// What each thread of threads.ts runs.

import { fileURLToPath } from "node:url";
import { Tinypool } from "tinypool";
import { require } from "tsx/cjs/api";

const { url, name, plan } = Tinypool.workerData;
let work;

export default async function (item) {
  work ??= await require(fileURLToPath(url), import.meta.url)[name].start(plan);
  return work(item);
}
