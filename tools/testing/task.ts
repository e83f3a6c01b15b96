import { threadId, workerData } from "node:worker_threads";

/** A task that tells which thread did an item. The first waits for a helper, which would otherwise come too late. */
export const telling = {
  url: import.meta.url,
  name: "telling",
  start:
    ({ helped, failsInHelper }) =>
    (item) => {
      if (workerData?.task) {
        Atomics.store(helped, 0, 1);
        Atomics.notify(helped, 0);
        if (failsInHelper) throw new Error("The helper fails.");
      } else Atomics.wait(helped, 0, 0);
      return { item, thread: threadId };
    },
};
