import type { CardFile, CardSet } from "../../../../dataset/dataset.js";
import type { DuelsCard } from "../../card.js";

export type DuelsFile = CardFile & { card: DuelsCard };

/** The files of a set that hold a card. Rules wider than a file get them without their type. */
export function duelsCardsOf({ cards }: CardSet): DuelsFile[] {
  return cards.flatMap((file) => (isDuelsCard(file.value) ? { ...file, card: file.value } : []));
}

function isDuelsCard(value: unknown): value is DuelsCard {
  return typeof value === "object" && value !== null && "source" in value && "root" in value;
}
