import { isDeepStrictEqual } from "node:util";
import { isAcceptedValue } from "../dataset/acceptances.js";
import { groupByCard, readableCards, type Dataset } from "../dataset/dataset.js";
import { variantId } from "../dataset/layout.js";
import type { Comparison } from "../diff/comparison.js";
import { gameOf } from "../games/index.js";
import { detached, groupBy, uniqueBy } from "../util/collections.js";
import { editedField, type EditedField } from "../util/json/differences.js";

/** A file that still has the value which a change has replaced in a file that shares the field. */
export interface Missed extends EditedField {
  id: string;
  /** The id of the file that was edited. */
  edited: string;
}

export function findMissed(dataset: Dataset, { changed }: Comparison): Missed[] {
  const missed = [...groupBy(changed, ({ set }) => set)].flatMap(([key, inSet]) => {
    const set = dataset.readSetCards(key);
    const { info } = set;
    const game = gameOf(set);
    const byId = new Map(groupByCard(set, readableCards(set)).flatMap((files) => files.map(({ id }) => [id, files])));
    return inSet.flatMap((edited) => {
      const variants = byId.get(variantId(edited)) ?? [];
      const model = variants.find(({ id }) => id === edited.id)?.card;
      return edited.differences.flatMap(({ path, before, after }) => {
        const reach = game.editing.reachOf(path);
        // A misprint that was accepted is meant to differ.
        const isMisprint = variants.some((file) => isAcceptedValue(info, file, { path, value: after }));
        if (reach === "file" || model === undefined || isMisprint) return [];
        return variants.flatMap((file): Missed[] => {
          const isShared = file.id !== edited.id && (reach === "printing" || file.lang === edited.lang);
          const there = isShared ? game.editing.counterpart(path, model, file.card) : undefined;
          if (!there || !isDeepStrictEqual(game.files.fieldAt(file.card, there), before)) return [];
          if (isAcceptedValue(info, file, { path: there, value: before })) return [];
          return [detached({ id: file.id, ...editedField({ path: there, before, after }), edited: edited.id })];
        });
      });
    });
  });
  return uniqueBy(missed, ({ id, field }) => `${id} ${field}`);
}
