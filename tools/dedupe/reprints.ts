import { createHash } from "node:crypto";
import { compareText, groupBy, sortedRecord } from "../dataset/collections.js";
import { readableCards, type CardSet } from "../dataset/dataset.js";
import { printingId, type RootOptions } from "../dataset/layout.js";
import type { Reprints } from "../dataset/types.generated.js";
import { openDataset } from "../dataset/working-tree.js";
import { formats } from "../formats/index.js";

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
  const reprints = collectReprints();
  for await (const set of openDataset(options, formats).sets()) reprints.add(set);
  return reprints.groups();
}

/**
 * Two printings join when they play the same in some language that both have. Since a printing spans all of its
 * languages, that also joins printings that have no language in common.
 */
export function collectReprints(): { add(set: CardSet): void; groups(): Reprints } {
  const printings = new Map<string, Printing>();
  const firstToPlay = new Map<string, Printing>();

  function add(set: CardSet): void {
    const { format, info } = set;
    for (const file of readableCards(set)) {
      const { card, lang } = file;
      const id = printingId(file, format);
      const printing = printings.get(id) ?? { id, released: info.releaseDate ?? UNDATED };
      printings.set(id, printing);
      const gameplay = format.gameplayKey(card);
      if (gameplay === undefined) continue;
      const play = createHash("sha256").update(`${format.id} ${lang} ${gameplay}`).digest("base64");
      const first = firstToPlay.get(play);
      if (first) join(printing, first);
      else firstToPlay.set(play, printing);
    }
  }

  function groups(): Reprints {
    const byAge = [...printings.values()].sort(
      (a, b) => compareText(a.released, b.released) || compareText(a.id, b.id),
    );
    return sortedRecord([...groupBy(byAge, headOf).values()].map((group) => [group[0].id, group.map(({ id }) => id)]));
  }

  return { add, groups };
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
