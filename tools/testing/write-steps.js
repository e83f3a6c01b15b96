import { Buffer } from "node:buffer";
import fs from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import { resolve } from "node:path";

const WRITERS = ["writeFileSync", "appendFileSync"];
const TAKING_ROOM = [...WRITERS, "mkdirSync", "mkdtempSync", "renameSync", "copyFileSync", "linkSync"];
const OTHERS = ["unlinkSync", "rmdirSync", "rmSync", "chmodSync"];

/**
 * Calls `onStep` before each change to a file under the root, but for the cache. For a write, that is when half of it is
 * on the disk, which is the worst moment. It gives the function that puts `node:fs` back.
 */
export function watchWrites(root, onStep) {
  const real = Object.fromEntries([...TAKING_ROOM, ...OTHERS].map((name) => [name, fs[name]]));
  const isWatched = (path) => path.startsWith(root) && !path.includes(".cardstock-cache");
  let isInside = false;
  for (const [name, original] of Object.entries(real)) {
    fs[name] = (path, ...rest) => {
      if (isInside || !isWatched(resolve(String(path)))) return original(path, ...rest);
      const step = () => onStep({ name, path, takesRoom: TAKING_ROOM.includes(name) });
      isInside = true;
      try {
        if (!WRITERS.includes(name)) {
          step();
          return original(path, ...rest);
        }
        const bytes = Buffer.from(rest[0]);
        original(path, bytes.subarray(0, bytes.length >> 1), rest[1]);
        step();
        return real.appendFileSync(path, bytes.subarray(bytes.length >> 1));
      } finally {
        isInside = false;
      }
    };
  }
  syncBuiltinESMExports();
  return () => {
    Object.assign(fs, real);
    syncBuiltinESMExports();
  };
}
