import { readEntry, writeEntry, type Cache, type Entry } from "../io/cache.js";
import { pack, unpack } from "../io/packed.js";
import type { Dataset } from "./dataset.js";
import { committedDigest, stampOf } from "./set-content.js";

interface Stamped {
  stamp: string;
  digest: string;
}

const STAMPS: Entry = { name: "stamps", key: "" };

/** The digests that can be told without reading the sets. On disk, those are of the sets whose stamps are as they were. */
export function knownDigests({ root, files }: Dataset, keys: readonly string[], cache: Cache | undefined) {
  const isOnDisk = files.commit === undefined;
  const packed = isOnDisk ? readEntry<Map<string, Stamped>>(cache, STAMPS) : undefined;
  const known = packed ? unpack(packed) : new Map<string, Stamped>();
  // They are taken before any set is read, so a file that is saved in between has another stamp next time.
  const stamps = new Map(keys.map((key) => [key, isOnDisk && cache ? stampOf(root, files, key) : undefined]));
  let hasLearnt = false;
  return {
    get(key: string): string | undefined {
      if (!isOnDisk) return committedDigest(files, key);
      const earlier = known.get(key);
      return earlier?.stamp === stamps.get(key) ? earlier?.digest : undefined;
    },
    learn(key: string, digest: string): void {
      const stamp = stamps.get(key);
      if (stamp === undefined) return;
      known.set(key, { stamp, digest });
      hasLearnt = true;
    },
    save(): void {
      if (hasLearnt) writeEntry(cache, STAMPS, pack(known));
    },
  };
}
