import type { Digests } from "../dataset/upstream-record.js";
import type { Game } from "../games/game.js";
import { unique } from "../util/collections.js";
import { overlaps } from "../util/json/value.js";
import { shiftedList, threeWay, type DigestedCard } from "./three-way.js";

export interface Updated {
  /** The very card that was given, if nothing changes. */
  card: unknown;
  /** The dotted paths of the fields that are in conflict now. */
  disputed: string[];
}

/** Takes what upstream changed since `base`, and keeps what was corrected or is still `disputed`. */
export function update(
  game: Game,
  base: Digests,
  held: unknown,
  incoming: DigestedCard,
  disputed: readonly string[],
): Updated {
  const { edits, clashes } = threeWay(game, base, held, incoming);
  const widened = disputed.map((field) => shiftedList(game, base, held, field) ?? field);
  const fields = unique([...widened, ...clashes.map((path) => path.join("."))]);
  const free = edits.filter(({ path }) => !fields.some((field) => overlaps(field.split("."), path)));
  return {
    card: free.length > 0 ? game.files.withFields(held, free) : held,
    disputed: fields.filter((field) => !fields.some((outer) => field.startsWith(`${outer}.`))),
  };
}
