import { cardsIn, type Snapshot } from "../../dataset/snapshot.js";
import type { RawCard } from "../../games/pokemon/card.js";
import { compareNames, printedNumber, printingOf } from "../../games/pokemon/names.js";
import { canonical } from "../../games/pokemon/print.js";
import { compareText, groupBy, type NonEmpty } from "../../util/collections.js";
import { isObject, textAt } from "../../util/json/value.js";
import { lookOf, type Look } from "./looks.js";
import { ENGLISH } from "./printing.js";

export interface OfficialCard {
  lang: string;
  name: string;
  card: RawCard;
}

/** A printing of the official export. Its English cards come first, and in each language the usual variant. */
export interface OfficialPrinting extends Look {
  name: string;
  cards: NonEmpty<OfficialCard>;
}

export function officialPrintings(snapshots: readonly Snapshot[]): OfficialPrinting[] {
  const cards = snapshots.flatMap((snapshot) =>
    cardsIn(snapshot, (card, name) => ({
      lang: snapshot.head.languages.join(),
      name,
      card: canonical(isObject(card) ? card : {}),
    })),
  );
  const rank = ({ lang }: OfficialCard) => (lang === ENGLISH ? "" : lang);
  cards.sort((a, b) => compareText(rank(a), rank(b)) || compareNames(a.name, b.name));
  return [...groupBy(cards, ({ name }) => printingOf(name))].map(([name, all]) => {
    const names = all.map(({ lang, card }): [string, string | undefined] => [lang, textAt(card, "name")]);
    return { ...lookOf([name, printedNumber(all[0].card)], names, all[0].card), name, cards: all };
  });
}
