// Pokémon TCG Live gets a card the day before paper, and the official export has Live's dates.

import type { CardSet } from "../../dataset/dataset.js";
import { addDays, dayAtStart } from "../../util/days.js";
import { tcglText, type RawCard } from "./card.js";
import { variantsIn } from "./printing.js";

export function liveDateOf(card: RawCard): string | undefined {
  return dayAtStart(tcglText(card, "reldate"));
}

export function paperDateOf(liveDate: string): string {
  return addDays(liveDate, 1);
}

/** The day when a set came out on paper. A `releaseDate` that is no card's date in Live is that day already. */
export function paperReleaseOf(set: CardSet): string | undefined {
  const { releaseDate } = set.info;
  const isLive = variantsIn(set).some(({ raw }) => liveDateOf(raw) === releaseDate);
  return releaseDate !== undefined && isLive ? paperDateOf(releaseDate) : releaseDate;
}
