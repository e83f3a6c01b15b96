import type { SetFolder } from "../../../dataset/dataset.js";
import { keysOf } from "../../../dataset/redirects.js";
import type { DeckCard, DeckLimit } from "../../../generated/dataset.js";
import type { Tag } from "../../../generated/pokemon.js";
import { unique } from "../../../util/collections.js";
import { fold } from "../../../util/fold.js";
import { DIALECTS } from "./slots.js";
import { basicEnergyType } from "../card.js";
import type { SoundCard } from "../check-schema.js";
import { featuresOf, fitsDeck } from "../legality/notes.js";
import { leadOf, type Printing } from "../printing.js";
import { listingIn } from "./set-codes.js";

const ONE_PER_DECK: Tag[] = ["RADIANT", "STAR", "PRISM_STAR"];

export type DeckFacts = Omit<
  DeckCard,
  "id" | "name" | "untranslated" | "names" | "numbers" | "listing" | "group" | "legality"
>;

/** What a deck's rules need to know of a printing. */
export function deckFactsOf({ name, values, variants }: Printing, set: SetFolder): DeckFacts {
  const { card_type: cardType = "", tags = [] } = values;
  const { official, releaseDate } = set.info;
  const features = unique([...featuresOf(values), ...ONE_PER_DECK.filter((tag) => tags.includes(tag))]);
  const listings = DIALECTS.flatMap((dialect) => {
    const listing = listingIn(dialect, keysOf(set), name, name);
    return listing === undefined ? [] : [[dialect, listing] as const];
  });
  const barred = !official ? "unofficial" : releaseDate === undefined ? "undated" : undefined;
  return {
    released: releaseDate,
    listings: listings.length > 0 ? Object.fromEntries(listings) : undefined,
    cardType,
    stage: cardType === "POKEMON" ? values.stage : undefined,
    types: cardType === "POKEMON" ? (values.types ?? []) : undefined,
    energy: basicEnergyType(values),
    mark: values.regulation_mark,
    features: features.length > 0 ? features : undefined,
    limit: ownLimitOf(leadOf(variants).typed),
    barred: barred ?? (variants.some(fitsDeck) ? undefined : "not-a-deck-card"),
  };
}

/** Only the English words are known. */
function ownLimitOf({ name = "", text: entries = [] }: SoundCard): DeckLimit | undefined {
  const text = entries.map((entry) => entry.text).join("\n");
  if (/(as many|any number) (copies )?of this card in your deck/i.test(text)) return { most: null };
  const [, inFamily, family] = /up to (\d+) Basic [^.]* in your deck with (\S+) in their names/.exec(text) ?? [];
  if (family !== undefined) return { most: Number(inFamily), family };
  // A limit on a kind, such as ACE SPEC, goes by the card's tags.
  const limits = [...text.matchAll(/(?:more than|only) (\d+) (.+?)(?: cards?)? (?:in your|in a|per) deck/g)];
  const own = limits.find(([, , what = ""]) => fold(what) === fold(name));
  return own && { most: Number(own[1]) };
}
