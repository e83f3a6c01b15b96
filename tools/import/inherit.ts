import { namesCard } from "../dataset/acceptances.js";
import type { SetFolder } from "../dataset/dataset.js";
import { addressOf } from "../dataset/layout.js";
import type { Digests } from "../dataset/upstream-record.js";
import { gameOf } from "../games/index.js";
import { overlaps, type FieldPath } from "../util/json/value.js";
import { threeWay, withDigests } from "./three-way.js";

/** An imported card of the same printing as a new one. */
export interface Sibling {
  id: string;
  card: unknown;
  base: Digests;
  /** The dotted paths at which it is in conflict with upstream. */
  disputed: readonly string[];
}

export interface Inherited {
  card: unknown;
  inherited: string[];
  disputed: string[];
}

/**
 * Gives a new card the corrections of its siblings, where it arrives with the very value that they corrected. A card
 * that is the first of its language takes only those that hold in every language.
 */
export function inherit(set: SetFolder, incoming: unknown, lang: string, siblings: readonly Sibling[]): Inherited {
  const { info } = set;
  const game = gameOf(set);
  const foils = siblings.filter(({ id }) => addressOf(id).lang === lang);
  const reaches = foils.length > 0 ? ["language", "printing"] : ["printing"];
  const comparingRules = game.rules.filter(({ scope }) => scope === "printing");
  /** Whoever accepted that a file differs from its siblings has said that the value is its own. */
  const isItsOwn = ({ id }: Sibling, field: FieldPath) =>
    (info.accepted ?? []).some(
      (entry) =>
        comparingRules.some((rule) => rule.id === entry.rule) &&
        namesCard(entry, addressOf(id)) &&
        overlaps(entry.field.split("."), field),
    );

  const result: Inherited = { card: incoming, inherited: [], disputed: [] };
  for (const sibling of foils.length > 0 ? foils : siblings) {
    const edits = threeWay(game, sibling.base, result.card, withDigests(game, sibling.card)).edits.filter(
      ({ path }) => reaches.includes(game.editing.reachOf(path)) && !isItsOwn(sibling, path),
    );
    if (edits.length > 0) result.card = game.files.withFields(result.card, edits);
    for (const { path } of edits) {
      result.inherited.push(path.join("."));
      result.disputed.push(...sibling.disputed.filter((field) => overlaps(field.split("."), path)));
    }
  }
  return result;
}
