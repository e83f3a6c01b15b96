import type { CardFile } from "../../dataset/dataset.js";
import type { Reread } from "../../dataset/reread.js";
import { contentOf } from "../../dataset/stored-file.js";
import type { StoredGame } from "../../dataset/stored-game.js";
import { compareText, groupBy, type NonEmpty } from "../../util/collections.js";
import { keyOfFields } from "../../util/json/fields.js";
import type { Candidate } from "./candidates.js";

type CandidateFile = CardFile & Pick<Candidate, "info">;

/** Files that are certainly one card. */
export interface Cluster {
  files: NonEmpty<CandidateFile>;
  /** All that the files hold between them. */
  card: unknown;
}

/** Reads the files and gathers those with equal cards. The cluster with the best-placed file comes first. */
export function readClusters(reread: Reread, game: StoredGame, candidates: readonly Candidate[]): Cluster[] {
  const files = candidates.map(({ id, info }) => ({ ...reread(id).file, info }));
  const equal = groupBy(files.sort(byPlace(game)), (file) => keyOfFields(game.files.fields(contentOf(file))));
  return [...equal.values()].map((same) => ({ files: same, card: same[0].value }));
}

/** Orders files from the best place for a card to the worst: for the given card, or else each for its own. */
export function byPlace(game: StoredGame, card?: unknown): (a: CandidateFile, b: CandidateFile) => number {
  const fits = (file: CardFile) => Number(game.identity.fitsPath(card ?? file.value, file));
  const score = (file: CandidateFile) => game.identity.placeScore?.(card ?? file.value, file, file.info) ?? 0;
  return (a, b) => fits(b) - fits(a) || score(b) - score(a) || a.name.length - b.name.length || compareText(a.id, b.id);
}
