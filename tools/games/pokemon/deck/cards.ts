import type { DeckLimit } from "../../../generated/dataset.js";
import { unique } from "../../../util/collections.js";
import { fold } from "../../../util/fold.js";
import { listAt, textAt } from "../../../util/json/value.js";
import { DIALECTS, type GameDecks } from "../../decks.js";
import { basicEnergyType, type RawCard } from "../card.js";
import { featuresOf, fitsDeck } from "../legality/notes.js";
import type { Tag } from "../../../generated/pokemon.js";
import { listingIn } from "./set-codes.js";

const ONE_PER_DECK: Tag[] = ["RADIANT", "STAR", "PRISM_STAR"];

export const decks: GameDecks<RawCard> = {
  factsOf(variants, keys, printing) {
    const [card] = variants;
    const features = unique([...featuresOf(card), ...ONE_PER_DECK.filter((tag) => listAt(card, "tags").includes(tag))]);
    const listings = DIALECTS.flatMap((dialect) => {
      const listing = listingIn(dialect, keys, printing, printing);
      return listing === undefined ? [] : [[dialect, listing] as const];
    });
    const isCreature = card.card_type === "POKEMON";
    return {
      listings: listings.length > 0 ? Object.fromEntries(listings) : undefined,
      cardType: textAt(card, "card_type") ?? "",
      stage: isCreature ? textAt(card, "stage") : undefined,
      types: isCreature ? listAt(card, "types").map(String) : undefined,
      energy: basicEnergyType(card),
      mark: textAt(card, "regulation_mark"),
      features: features.length > 0 ? features : undefined,
      limit: ownLimitOf(card),
      barred: variants.some(fitsDeck) ? undefined : "not-a-deck-card",
    };
  },
};

/** Only the English words are known. */
function ownLimitOf(card: RawCard): DeckLimit | undefined {
  const text = listAt(card, "text")
    .map((entry) => textAt(entry, "text"))
    .join("\n");
  if (/(as many|any number) (copies )?of this card in your deck/i.test(text)) return { most: null };
  const [, inFamily, family] = /up to (\d+) Basic [^.]* in your deck with (\S+) in their names/.exec(text) ?? [];
  if (family !== undefined) return { most: Number(inFamily), family };
  // A limit on a kind, such as ACE SPEC, goes by the card's tags.
  const limits = [...text.matchAll(/(?:more than|only) (\d+) (.+?)(?: cards?)? (?:in your|in a|per) deck/g)];
  const own = limits.find(([, , what = ""]) => fold(what) === fold(textAt(card, "name") ?? ""));
  return own && { most: Number(own[1]) };
}
