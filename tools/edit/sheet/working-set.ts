import type { CardFile, Dataset, SetListing } from "../../dataset/dataset.js";
import { looseName } from "../../dataset/loose-name.js";
import { cardAmong, type NamedCard } from "../../dataset/resolve-id.js";
import type { SetInfo } from "../../generated/dataset.js";
import { groupBy, unique } from "../../util/collections.js";

/** A set's cards as the rows so far have left them. Each file is read once, when a row first needs it. */
export interface WorkingSet {
  set: SetListing;
  /** The card of a variant's language and name, or of a printing's name. */
  find(steps: readonly string[]): NamedCard | undefined;
  /** The files with the same printing as a name. */
  siblingsOf(name: string): CardFile[];
  all(): CardFile[];
  put(file: CardFile): void;
  setInfo(info: SetInfo): void;
}

export function openWorkingSet(dataset: Dataset, listing: SetListing): WorkingSet {
  const set = { ...listing };
  const printingOf = (name: string) => looseName(set.game.identity.printingOf(name));
  const addresses = groupBy(set.addresses, ({ name }) => printingOf(name));
  const read = new Map<string, CardFile[]>();

  function siblingsOf(name: string): CardFile[] {
    const printing = printingOf(name);
    const files = read.get(printing) ?? (addresses.get(printing) ?? []).map((it) => dataset.readCard(it, set.game));
    read.set(printing, files);
    return files;
  }

  return {
    set,
    siblingsOf,
    find: (steps) => cardAmong(set, [set.key, ...steps], siblingsOf(steps.at(-1) ?? ""), (file) => file),
    all: () => unique([...addresses.keys(), ...read.keys()]).flatMap(siblingsOf),
    put(file) {
      const files = siblingsOf(file.name);
      const at = files.findIndex(({ id }) => id === file.id);
      read.set(printingOf(file.name), at === -1 ? [...files, file] : files.with(at, file));
    },
    setInfo(info) {
      set.info = info;
      set.infoFile &&= { ...set.infoFile, value: info };
    },
  };
}
