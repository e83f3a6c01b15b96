import { isDeepStrictEqual } from "node:util";
import { namesCard } from "./acceptances.js";
import type { Renaming } from "./carry-links.js";
import type { Address } from "./layout.js";
import type { SetInfo } from "../generated/dataset.js";

/** The parts of a `set.json` that name cards. */
type Entries = Pick<SetInfo, "accepted" | "distinct">;

/** What `set.json` says of the moved cards, under their new names. */
export function entriesFor({ accepted, distinct }: Entries, moves: readonly Renaming[]): Entries {
  const renamed = <Entry extends { card: string }>(entries: Entry[] = []) =>
    moves.flatMap(({ from, to }) =>
      entries
        .filter((entry) => namesCard(entry, from))
        .map((entry) => ({ ...entry, card: entry.card === from.name ? to.name : `${to.lang}/${to.name}` })),
    );
  return { accepted: renamed(accepted), distinct: renamed(distinct) };
}

export function withEntries(info: SetInfo, more: Entries): SetInfo {
  const join = <Entry>(held: Entry[] | undefined, added: Entry[] = []) =>
    added.length === 0
      ? held
      : [...(held ?? []), ...added].filter(
          (entry, at, all) => all.findIndex((other) => isDeepStrictEqual(other, entry)) === at,
        );
  return { ...info, distinct: join(info.distinct, more.distinct), accepted: join(info.accepted, more.accepted) };
}

export function withoutEntries(info: SetInfo, gone: readonly Address[], staying: readonly Address[]): SetInfo {
  const prune = <Entry extends { card: string }>(entries: Entry[] | undefined) => {
    const names = (entry: Entry, cards: readonly Address[]) => cards.some((card) => namesCard(entry, card));
    const kept = entries?.filter((entry) => !names(entry, gone) || names(entry, staying));
    return kept?.length === 0 && entries?.length !== 0 ? undefined : kept;
  };
  return { ...info, distinct: prune(info.distinct), accepted: prune(info.accepted) };
}
