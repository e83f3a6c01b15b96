// A helper thread of dataset/threads.ts. It takes items from the shared queue until none is left.

import { parentPort, workerData } from "node:worker_threads";
import { load } from "../load.js";

const { task, plan, items, queue } = workerData;
const work = load(task.file)[task.name].start(plan);
for (let index; (index = Atomics.add(queue, 0, 1)) < items.length;) {
  parentPort.postMessage({ index, result: await work(items[index]) });
}
