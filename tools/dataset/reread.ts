import { unique } from "../util/collections.js";
import type { CardFile, Dataset, SetFolder } from "./dataset.js";
import { addressOf, cardPath, upstreamPath } from "./layout.js";

export type Reread = (id: string) => { file: CardFile; set: SetFolder };

/** For a job that kept only notes on each card, and must now compare a few. Naming them lets a commit's be loaded ahead. */
export interface SecondLook<Result> {
  ids: readonly string[];
  decide(reread: Reread): Result;
}

export async function takeSecondLook<Result>(dataset: Dataset, look: SecondLook<Result>): Promise<Result> {
  const ids = new Set(look.ids);
  const sets = new Map(unique([...ids].map((id) => addressOf(id).set)).map((key) => [key, dataset.listSetFiles(key)]));
  await dataset.files.load?.([
    ...[...ids].map(addressOf).flatMap((at) => cardPath(at, sets.get(at.set)?.game.files.extension ?? "")),
    ...[...sets.values()].flatMap((set) => set.recordedLanguages.map((lang) => upstreamPath(set.key, lang))),
  ]);
  return look.decide((id) => {
    const address = addressOf(id);
    const set = sets.get(address.set);
    // On disk it could be read, and the mistake would show only on a commit.
    if (!set || !ids.has(id)) throw new Error(`${id} was not named for a second look`);
    return { file: dataset.readCard(address, set.game), set };
  });
}

export function andThen<A, B>(look: SecondLook<A>, next: (result: A) => B): SecondLook<B> {
  return { ids: look.ids, decide: (reread) => next(look.decide(reread)) };
}
