import { threadId } from "node:worker_threads";

/** A task that tells which thread did an item. */
export const telling = {
  url: import.meta.url,
  name: "telling",
  start:
    ({ onlyOn }) =>
    (item) => {
      if (onlyOn !== undefined && threadId !== onlyOn) throw new Error("This thread fails.");
      return { item, thread: threadId };
    },
};
