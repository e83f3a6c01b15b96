import type { SetInfo } from "../../dataset/types.generated.js";
import { tcglText, type RawCard } from "../../games/pokemon/card.js";
import { newValues } from "../../games/pokemon/declared.js";

const DAY = /^\d{4}-(0[1-9]|1[0-2])-(0[1-9]|[12]\d|3[01])/;

/** Only cards from upstream speak for their set: anyone can type a card. */
export function describeSet(cards: readonly RawCard[]): Partial<SetInfo> {
  const upstream = cards.filter((card) => tcglText(card, "cardID") !== undefined);
  if (upstream.length === 0) return {};
  const [releaseDate] = upstream.flatMap((card) => DAY.exec(tcglText(card, "reldate") ?? "")?.[0] ?? []).sort();
  return { releaseDate, official: true, declared: newValues(upstream) };
}
