import { contentAt, spellingsIn, termsIn, type IndexedPrinting, type SetIndex } from "../analysis/set-index.js";
import { addressOf, cardPath, printingId, variantId } from "../dataset/layout.js";
import { titleOfSet } from "../dataset/set-summary.js";
import { gameById } from "../games/index.js";
import { compareText, groupBy, sortedRecord, unique } from "../util/collections.js";
import { fold } from "../util/fold.js";
import type { KnownCard } from "./match-line.js";

export interface FoundCard {
  id: string;
  file: string;
  printing: string;
  /** The name, and the language that it is in. A file that cannot be read has an empty one. */
  name: string;
  lang: string;
  /** The code and the number as a deck list has them, such as `MEW 25`. */
  deckListing: string | null;
  setName: string | null;
  foil: string | null;
  /** What a collector calls the variant, in a game that has variants. */
  variantName: string | null;
}

/** A file in one of its languages. */
export interface SearchEntry {
  card: FoundCard;
  /** The name as it is printed, and then other ways to write it. */
  spellings: string[];
  /** Its printing's, each as `numberKey` gives it. */
  numbers: string[];
  label: string;
}

/** The entries of the printings that pass a test, in the order of their files. */
export function entriesAmong(
  sets: readonly SetIndex[],
  isWanted: (printing: IndexedPrinting) => boolean,
): SearchEntry[] {
  return sets.flatMap((set) =>
    set.printings
      .filter(isWanted)
      .flatMap((printing) => entriesOf(printing, set))
      .sort((a, b) => compareText(a.card.file, b.card.file)),
  );
}

function entriesOf(printing: IndexedPrinting, set: SetIndex): SearchEntry[] {
  const { key, info } = set;
  const { extension } = gameById(info.format).files;
  const [numbers, setName] = [termsIn(printing.numbers), titleOfSet(info) ?? null];
  return contentAt(set, printing).profiles.flatMap((profile) =>
    profile.variants.map(({ name: file, finish = null, variantName = null }) => {
      const { folder, name, lang, deckListing = null } = profile;
      const address = { set: key, lang: folder, name: file };
      const [id, path] = [variantId(address), cardPath(address, extension)];
      return {
        card: { id, file: path, printing: printing.id, name, lang, deckListing, setName, foil: finish, variantName },
        spellings: spellingsIn(profile),
        numbers,
        label: fold(file.slice(printing.id.length - key.length - 1)),
      };
    }),
  );
}

export function entriesOfFiles(sets: readonly SetIndex[], files: readonly { id: string }[]): SearchEntry[] {
  const ids = new Set(files.map(({ id }) => id));
  const printings = new Set(
    files.flatMap(({ id }) => {
      const address = addressOf(id);
      const set = sets.find(({ key }) => key === address.set);
      return set ? printingId(address, gameById(set.info.format)) : [];
    }),
  );
  return entriesAmong(sets, ({ id }) => printings.has(id)).filter(({ card }) => ids.has(card.id));
}

/** The entries of one printing, joined. */
export function knownCardOf(entries: readonly SearchEntry[]): Required<KnownCard> {
  const card = entries[0]?.card;
  const byLanguage = [...groupBy(entries, (entry) => entry.card.lang)];
  return {
    names: sortedRecord(byLanguage.map(([lang, some]) => [lang, unique(some.flatMap(({ spellings }) => spellings))])),
    numbers: entries[0]?.numbers ?? [],
    listing: card?.deckListing ?? card?.printing ?? "",
  };
}
