import { changeCards, type Save } from "../dataset/change-cards.js";
import { UsageError } from "../dataset/errors.js";
import type { Change } from "../dataset/journal.js";
import { variantId, type RootOptions } from "../dataset/layout.js";
import { addRedirect, readRedirects, redirectsChange, type RedirectMap } from "../dataset/redirects.js";
import { stepsOf } from "../dataset/resolve-id.js";
import { quote } from "../dataset/wording.js";
import { openDataset } from "../dataset/working-tree.js";
import { formats } from "../formats/index.js";
import { planCardMove } from "./move-cards.js";
import type { CardMove, MovePlan } from "./move-plan.js";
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
export function move(options: MoveOptions): Promise<MoveReport> {
  return changeCards("move", options, (save) => carryOut(options, save));
}

function carryOut(options: MoveOptions, save: Save): MoveReport {
  const dataset = openDataset(options, formats);
  const redirects = readRedirects(dataset);
  const [key = "", ...rest] = stepsOf(dataset, options.from);
  if (rest.length === 0 && !dataset.keys.includes(key)) throw new UsageError(`There is no set ${quote(key)}.`);
  const plan =
    rest.length === 0
      ? planSetMove(dataset, redirects, key, stepsOf(dataset, options.to).join("/"))
      : planCardMove(dataset, redirects, options.from, options.to);
  save(changesOf(plan, redirects));
  return {
    moved: plan.cards.map(({ from, to, path }) => ({ from: from.id, to: variantId(to), file: path })),
    retargeted: plan.retargeted.map(([path]) => path),
    notes: plan.notes,
  };
}

/** Removes files last, so that every card is in some file at every step. */
function changesOf({ cards, before, after, retargeted }: MovePlan, redirects: RedirectMap): Change[] {
  // Where letter case is ignored, such a pair is one file, and removing the old would remove the new.
  const isRecased = ({ from, path }: CardMove) => from.path.toLowerCase() === path.toLowerCase();
  for (const { from, to } of cards) addRedirect(redirects, from.id, variantId(to));
  return [
    ...before,
    ...cards.map((card): Change => [card.path, card.text, isRecased(card) ? card.from.path : undefined]),
    ...retargeted,
    ...(cards.length > 0 ? [redirectsChange(redirects)] : []),
    ...cards.filter((card) => !isRecased(card)).map(({ from }): Change => [from.path, undefined]),
    ...after,
  ];
}
