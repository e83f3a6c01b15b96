// A writer makes an empty folder that is named after it, and then looks for those of others. Of two at once, at least
// one sees the other. Git shows no empty folder, and as no name is used twice, a dead writer's is always safe to remove.
// The lock asks whether its holder still runs. One that expires with time, as proper-lockfile's does, would let a second
// writer in while the first is suspended, or busy with a long synchronous step.

import { randomBytes, randomInt } from "node:crypto";
import { mkdirSync, readdirSync, rmdirSync } from "node:fs";
import { join, resolve } from "node:path";
import { attempt, DataError } from "../util/errors.js";
import { cleanUpLater } from "./clean-up.js";
import { TEMPORARY_PREFIX } from "./files.js";
import { isRunning, startOf } from "./processes.js";
import { makeFolder, removeFolder } from "./write.js";

export interface LockRequest {
  /** The command that writes, for others to name. */
  job: string;
  /** What it writes to, as messages show it. */
  subject: string;
  /** Where the lock goes. If that is made for it and stays empty, it goes with the lock. */
  folder: string;
  /** Starts the lock's name, where one folder holds the locks of several things. */
  prefix?: string;
  /** Puts right what earlier runs left, once the lock is held. `wasKilled` says that one of them left its lock. */
  recover(wasKilled: boolean): void;
}

export class BusyError extends DataError {}

const HOLDER = /^lock-([a-z]+)-([1-9]\d*)-(\d+)-[0-9a-f]+$/;
/** Two writers that start together both stand back, so each tries again after a pause of its own. */
const TRIES = 5;
const LONGEST_PAUSE_MS = 60;

/** Keeps other writers out until the function that it gives is called. */
export function lock(request: LockRequest): () => void {
  for (let tries = 1; ; tries++) {
    try {
      return attempt(`write in ${request.folder}`, () => tryLock(request));
    } catch (error) {
      if (!(error instanceof BusyError) || tries === TRIES) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, randomInt(LONGEST_PAUSE_MS));
    }
  }
}

function tryLock(request: LockRequest): () => void {
  const { job, subject, prefix = TEMPORARY_PREFIX } = request;
  const folder = resolve(request.folder);
  const own = `${prefix}lock-${job}-${process.pid}-${startOf(process.pid)}-${randomBytes(4).toString("hex")}`;
  const made = makeFolder(folder);
  const unlock = cleanUpLater(() => {
    removeFolder(join(folder, own));
    // This stops at the first that holds something.
    for (const path of made) rmdirSync(path);
  });
  try {
    mkdirSync(join(folder, own));
    const others = readdirSync(folder).flatMap((name) => {
      const [, theirs, pid, start = ""] = (name.startsWith(prefix) && HOLDER.exec(name.slice(prefix.length))) || [];
      return theirs && name !== own ? { path: join(folder, name), job: theirs, pid: Number(pid), start } : [];
    });
    const rival = others.find(({ pid, start }) => isRunning(pid, start));
    if (rival) {
      throw new BusyError(
        `cardstock ${rival.job} (process ${rival.pid}) is writing to ${subject}. Run this again when it has ended. If that process is something else, remove ${rival.path}.`,
      );
    }
    request.recover(others.length > 0);
    // Last, since they are what tells of a killed run if this one is killed too.
    for (const { path } of others) removeFolder(path);
    return unlock;
  } catch (error) {
    unlock();
    throw error;
  }
}

const queues = new Map<string, Promise<unknown>>();

/** Runs the jobs that one program starts for a folder one after another, so that they do not meet at its lock. */
export function inTurn<T>(folder: string, job: () => T | Promise<T>): Promise<T> {
  const key = resolve(folder);
  const result = (queues.get(key) ?? Promise.resolve()).then(job, job).finally(() => {
    if (queues.get(key) === result) queues.delete(key);
  });
  queues.set(key, result);
  return result;
}
