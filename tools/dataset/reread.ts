import { unique } from "../util/collections.js";
import { lazy } from "../util/memo.js";
import type { CardFile, Dataset, SetFolder } from "./dataset.js";
import { addressOf, cardPath, linksPath } from "./layout.js";

export type Reread = (id: string) => { file: CardFile; set: SetFolder };

/** For a job that kept only notes on each card, and must now compare a few. Naming them lets a commit's be loaded ahead. */
export interface RereadRequest<Result> {
  ids: readonly string[];
  decide(reread: Reread): Result;
}

export async function rereadCards<Result>(dataset: Dataset, request: RereadRequest<Result>): Promise<Result> {
  const ids = new Set(request.ids);
  const keys = unique([...ids].map((id) => addressOf(id).set));
  // Most of the sets are never asked for, and on disk nothing needs them ahead.
  const sets = new Map(keys.map((key) => [key, lazy(() => dataset.listSetFiles(key))]));
  await dataset.files.load?.([
    ...[...ids].map(addressOf).flatMap((at) => cardPath(at, sets.get(at.set)?.().game.files.extension ?? "")),
    ...[...sets].flatMap(([key, set]) => [linksPath(key), ...set().recordPaths]),
  ]);
  return request.decide((id) => {
    const address = addressOf(id);
    const set = sets.get(address.set)?.();
    // On disk it could be read, and the mistake would show only on a commit.
    if (!set || !ids.has(id)) throw new Error(`${id} was not named to be read again`);
    return { file: dataset.readCard(address, set.game), set };
  });
}

export function andThen<A, B>(request: RereadRequest<A>, next: (result: A) => B): RereadRequest<B> {
  return { ids: request.ids, decide: (reread) => next(request.decide(reread)) };
}
