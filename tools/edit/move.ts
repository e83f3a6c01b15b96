import { renameSync } from "node:fs";
import { join } from "node:path";
import { attempt, UsageError } from "../dataset/errors.js";
import { variantId, type RootOptions } from "../dataset/layout.js";
import { addRedirect, readRedirects, writeRedirects, type RedirectMap } from "../dataset/redirects.js";
import { stepsOf } from "../dataset/resolve-id.js";
import { quote } from "../dataset/wording.js";
import { openDataset } from "../dataset/working-tree.js";
import { removeFile, writeFile } from "../dataset/write.js";
import { formats } from "../formats/index.js";
import { planCardMove } from "./move-cards.js";
import type { MovePlan } from "./move-plan.js";
import { planSetMove } from "./move-set.js";

export interface MoveOptions extends RootOptions {
  /** A variant id, a printing id or a set key. */
  from: string;
  /** Its new id or key. A card may also be given just the key of another set. */
  to: string;
  /** Report what would move, and write nothing. */
  dryRun?: boolean;
}

export interface MoveReport {
  /** By variant id. `file` is the new one. */
  moved: { from: string; to: string; file: string }[];
  /** The files of other cards whose references to a moved one were rewritten. */
  retargeted: string[];
  notes: string[];
}

/** Renames a card or a set, rewrites the ids in it, and leaves redirects. */
export async function move(options: MoveOptions): Promise<MoveReport> {
  const dataset = openDataset(options, formats);
  const redirects = readRedirects(dataset);
  const [key = "", ...rest] = stepsOf(dataset, options.from);
  if (rest.length === 0 && !dataset.keys.includes(key)) throw new UsageError(`There is no set ${quote(key)}.`);
  const plan =
    rest.length === 0
      ? planSetMove(dataset, redirects, key, stepsOf(dataset, options.to).join("/"))
      : planCardMove(dataset, redirects, options.from, options.to);
  if (!options.dryRun) carryOut(dataset.root, plan, redirects);
  return Promise.resolve({
    moved: plan.cards.map(({ from, to, path }) => ({ from: from.id, to: variantId(to), file: path })),
    retargeted: plan.retargeted.map(([path]) => path),
    notes: plan.notes,
  });
}

/** Removes files last, so that a run that is cut short loses nothing and the next one finishes the job. */
function carryOut(root: string, { cards, before, after, retargeted }: MovePlan, redirects: RedirectMap): void {
  // Where letter case is ignored, such a pair is one file, and removing the old would remove the new.
  const recased = cards.filter(({ from, path }) => from.path.toLowerCase() === path.toLowerCase());
  for (const [path, text] of before) writeFile(root, path, text);
  for (const card of cards) {
    const { from, to, path, text } = card;
    if (recased.includes(card)) {
      attempt(`rename ${from.path}`, () => {
        renameSync(join(root, from.path), join(root, path));
      });
    }
    writeFile(root, path, text);
    addRedirect(redirects, from.id, variantId(to));
  }
  for (const [path, text] of retargeted) writeFile(root, path, text);
  if (cards.length > 0) writeRedirects(root, redirects);
  for (const card of cards) if (!recased.includes(card)) removeFile(root, card.from.path);
  for (const [path, text] of after) {
    if (text === undefined) removeFile(root, path);
    else writeFile(root, path, text);
  }
}
