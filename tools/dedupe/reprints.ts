import { hash } from "node:crypto";
import type { CardSet } from "../dataset/dataset.js";
import { printingId, type RootOptions } from "../dataset/layout.js";
import type { Reprints } from "../dataset/types.generated.js";
import { openDataset } from "../games/open-dataset.js";
import { compareText, groupsBy, sortedRecord } from "../util/collections.js";

interface Printing {
  id: string;
  released: string;
  /** Another printing of its group, on the way to the one that stands for it. */
  link?: Printing;
}

/** Sorts after every date. */
const UNDATED = "~";

/** Groups the printings that play the same. */
export async function findReprints(options: RootOptions = {}): Promise<Reprints> {
  const sets: SetGameplay[] = [];
  for await (const set of openDataset(options).sets()) sets.push(gameplayIn(set));
  return reprintsOf(sets);
}

/** How a set's printings play: for each by its id, a digest for every language and wording that it has. */
export interface SetGameplay {
  released: string;
  printings: Map<string, string[]>;
}

export function gameplayIn({ game, info, cards }: CardSet): SetGameplay {
  const printings = new Map<string, string[]>();
  for (const file of cards.filter(({ value }) => value !== undefined)) {
    const id = printingId(file, game);
    const digests = printings.get(id) ?? [];
    printings.set(id, digests);
    const gameplay = game.identity.gameplayKey(file.value);
    const digest = gameplay === undefined ? undefined : hash("sha256", `${game.id} ${file.lang} ${gameplay}`, "base64");
    if (digest !== undefined && !digests.includes(digest)) digests.push(digest);
  }
  return { released: info.releaseDate ?? UNDATED, printings };
}

/**
 * Two printings join when they play the same in some language that both have. Since a printing spans all of its
 * languages, that also joins printings that have no language in common.
 */
export function reprintsOf(sets: readonly SetGameplay[]): Reprints {
  const printings: Printing[] = [];
  const firstWith = new Map<string, Printing>();
  for (const set of sets) {
    for (const [id, digests] of set.printings) {
      const printing = { id, released: set.released };
      printings.push(printing);
      for (const digest of digests) {
        const first = firstWith.get(digest);
        if (first) join(printing, first);
        else firstWith.set(digest, printing);
      }
    }
  }
  const byAge = printings.toSorted((a, b) => compareText(a.released, b.released) || compareText(a.id, b.id));
  return sortedRecord(groupsBy(byAge, headOf).map((group) => [group[0].id, group.map(({ id }) => id)]));
}

function headOf(printing: Printing): Printing {
  let head = printing;
  while (head.link) head = head.link;
  if (head !== printing) printing.link = head;
  return head;
}

function join(a: Printing, b: Printing): void {
  const [first, second] = [headOf(a), headOf(b)];
  if (first !== second) first.link = second;
}
