// What each thread of threads.ts runs.

import { createRequire } from "node:module";
import process from "node:process";
import { fileURLToPath } from "node:url";
import { Tinypool } from "tinypool";
import "tsx/cjs";

process.setSourceMapsEnabled(false);
const { url, name, plan } = Tinypool.workerData;
let work;

export default async function (item) {
  work ??= await createRequire(url)(fileURLToPath(url))[name].start(plan);
  return work(item);
}
