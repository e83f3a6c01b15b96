import type { CardFile, CardSet } from "../dataset/dataset.js";
import { printingId } from "../dataset/layout.js";
import { keysOf } from "../dataset/redirects.js";
import { codesOf, summarize, titleOfSet } from "../dataset/set-summary.js";
import { gameOf } from "../games/index.js";
import type { Profile } from "../games/profile.js";
import { variantNamesIn } from "../games/variant-names.js";
import { groupBy, sortedRecord, unique } from "../util/collections.js";
import { fold } from "../util/fold.js";
import { lazy } from "../util/memo.js";
import type { KnownCard } from "./match-line.js";
import { numberKey } from "./read-line.js";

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

/** A card in one language, with all that it can be found by. */
export interface SearchEntry {
  /** Naming a set's variants is slow, so `foundCard` does it only for the cards that are shown. */
  card: Omit<FoundCard, "variantName">;
  /** The name as it is printed, and then other ways to write it. */
  spellings: string[];
  /** Each as `numberKey` gives it. */
  numbers: string[];
  label: string;
}

export interface SetIndex {
  entriesOf: (file: CardFile) => SearchEntry[];
  foundCard: (entry: SearchEntry) => FoundCard;
}

/** A card goes by its set's codes and its file's number, by what it has in print, and by what its game's lists call it. */
export function indexSet(set: CardSet): SetIndex {
  const { info } = set;
  const game = gameOf(set);
  const summary = summarize(set);
  const { code } = summary;
  const codes = unique(codesOf(set, summary));
  const setName = titleOfSet(info) ?? null;
  const variantNames = lazy(() => variantNamesIn(set));
  const keys = keysOf(set);

  function entriesOf(file: CardFile): SearchEntry[] {
    const printing = game.identity.printingOf(file.name);
    const ids = { id: file.id, file: file.path, printing: printingId(file, game) };
    const profiles = file.value === undefined ? [] : game.lookup.profiles(file.value, info);
    const blank: Profile = { lang: file.lang, name: "", otherNames: [], lacks: [] };
    return (profiles.length > 0 ? profiles : [blank]).map((profile) => {
      const { name, otherNames, number, total, finish = null } = profile;
      // A file has a word for a sign, and adds the card's name to a number that several cards share.
      const filed = number && (/^\W$/.test(number) || printing.startsWith(`${number}-`)) ? number : printing;
      const listed = code ? [code, filed] : [profile.code, number];
      const deckListing = number && listed[0] ? listed.join(" ").replace(/ 0+(?=\d)/, " ") : null;
      const references = [
        ...codes.map((it) => ({ code: it, number: filed })),
        ...(game.lookup.references?.(keys, filed, printing) ?? []),
        ...(number && profile.code ? [{ code: profile.code, number }] : []),
        ...(number && total ? [{ total, number }] : []),
      ];
      return {
        card: { ...ids, name, lang: profile.lang || file.lang, deckListing, setName, foil: finish },
        spellings: [name, ...otherNames],
        numbers: references.map(numberKey),
        label: fold(file.name.slice(printing.length)),
      };
    });
  }
  return { entriesOf, foundCard: ({ card }) => ({ ...card, variantName: variantNames().get(card.id) ?? null }) };
}

/** The entries of one printing, joined. */
export function knownCardOf(entries: readonly SearchEntry[]): Required<KnownCard> {
  const card = entries[0]?.card;
  const byLanguage = [...groupBy(entries, (entry) => entry.card.lang)];
  return {
    names: sortedRecord(byLanguage.map(([lang, some]) => [lang, unique(some.flatMap(({ spellings }) => spellings))])),
    numbers: unique(entries.flatMap(({ numbers }) => numbers)),
    listing: card?.deckListing ?? card?.printing ?? "",
  };
}
