import { dirname, resolve, sep } from "node:path";
import { isSetKey } from "../../dataset/layout.js";
import { UsageError } from "../../util/errors.js";
import { quote } from "../../util/wording.js";

const MOD_PREFIX = /^DATA_(DLC|DECKS)_/i;

/** The folder of the mod that a file is part of, if it is part of one. */
export function modFolderOf(path: string): string | undefined {
  const steps = dirname(resolve(path)).split(sep);
  const content = steps.findLastIndex((step) => /^DATA_(ALL_PLATFORMS|PC|IPAD)$/i.test(step));
  const mod = content > 0 ? content - 1 : steps.findLastIndex((step) => MOD_PREFIX.test(step));
  return mod > 0 ? steps.slice(0, mod + 1).join(sep) : undefined;
}

/** The set key for the name of a mod or an expansion. What a key cannot hold becomes a hyphen. */
export function setKeyFor(name: string, source: string): string {
  const plain = name.replace(MOD_PREFIX, "").normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
  const key = isSetKey(plain) ? plain : plain.replace(/[^a-z0-9_]+/g, "-").replace(/^[_-]+|-$/g, "");
  if (isSetKey(key)) return key;
  const cause = name === "" ? "names no expansion" : `is from ${quote(name)}, which cannot be made into a set key`;
  throw new UsageError(`${source} ${cause}. Name its set with --set.`);
}
