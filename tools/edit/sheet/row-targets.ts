// The card that each row of a sheet is about.

import type { Dataset } from "../../dataset/dataset.js";
import { resolveId, stepsOf, type NamedCard } from "../../dataset/resolve-id.js";
import { setForNewCard } from "../new-address.js";
import { leadOf } from "../plan-edit.js";
import { orElse } from "../../util/errors.js";
import { openWorkingSet, type WorkingSet } from "./working-set.js";

/** `steps` are those of the id after its set. There is no `card` if the id is new. */
export interface RowTarget {
  working: WorkingSet;
  steps: string[];
  card: NamedCard | undefined;
}

/** It throws a `UsageError` for an id that no card has and none can have. */
export type FindTarget = (id: string) => RowTarget;

export function targetFinder(dataset: Dataset): FindTarget {
  const sets = new Map<string, WorkingSet>();
  function inSet(key: string, steps: string[], open = () => dataset.listSetFiles(key)): RowTarget {
    const working = sets.get(key) ?? openWorkingSet(dataset, open());
    sets.set(key, working);
    return { working, steps, card: working.find(steps) };
  }

  return (id) => {
    const [typed = "", ...steps] = stepsOf(dataset, id);
    const key = dataset.keys.includes(typed) ? typed : typed.toLowerCase();
    const direct = dataset.keys.includes(key) || sets.has(key) ? inSet(key, steps) : undefined;
    if (direct?.card) return direct;
    // Only a variant id can be new. Any other has to lead to a card that has moved.
    const moved = steps.length === 2 ? orElse(() => resolveId(dataset, id), undefined) : resolveId(dataset, id);
    if (moved) {
      const { set, lang, name } = leadOf(moved);
      return inSet(set, moved.named ? [lang, name] : [moved.set.game.identity.printingOf(name)]);
    }

    return direct ?? inSet(key, steps, () => setForNewCard(dataset, key, steps[0] ?? ""));
  };
}
