import { changeCards, type Save, type WriteOptions } from "../dataset/change-cards.js";
import { variantId } from "../dataset/layout.js";
import { addRedirects, movedSets, readRedirects, redirectsChange, type RedirectMap } from "../dataset/redirects.js";
import { stepsOf } from "../dataset/resolve-id.js";
import { openDataset } from "../games/open-dataset.js";
import { fileMove, type Change } from "../io/write.js";
import { compareText } from "../util/collections.js";
import { UsageError } from "../util/errors.js";
import { quote } from "../util/wording.js";
import { planCardMove } from "./move-cards.js";
import type { MovePlan } from "./move-plan.js";
import { planSetMove } from "./move-set.js";

export interface MoveOptions extends WriteOptions {
  /** A variant id, a printing id or a set key. */
  from: string;
  /** Its new id or key. A card may also be given just the key of another set. */
  to: string;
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
  const dataset = openDataset(options);
  const redirects = readRedirects(dataset);
  const [key = "", ...rest] = stepsOf(dataset, options.from);
  if (rest.length === 0 && !dataset.keys.includes(key)) {
    const home = movedSets(dataset).get(key);
    throw new UsageError(
      home === undefined ? `There is no set ${quote(key)}.` : `The set ${key} has moved to ${home}.`,
    );
  }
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

/**
 * The redirects go first, and tell other jobs that a move is under way. The cards go last and one by one, so that at most
 * one is in two files, and what is still in the old place is all that is left to do.
 */
function changesOf({ cards, bookkeeping, retargeted }: MovePlan, redirects: RedirectMap): Change[] {
  addRedirects(redirects, new Map(cards.map(({ from, to }) => [from.id, variantId(to)])));
  // By name, so that the foils and languages of a card stay together.
  const inOrder = cards.toSorted((a, b) => compareText(a.from.name, b.from.name));
  return [
    ...(cards.length > 0 ? [redirectsChange(redirects)] : []),
    ...bookkeeping,
    ...retargeted,
    ...inOrder.flatMap(({ from, path, text }) => fileMove(from.path, path, text)),
  ];
}
