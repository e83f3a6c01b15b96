import type { SetInfo } from "../../generated/dataset.js";
import { cached } from "../../util/memo.js";
import type { Dialect, DuelsCard, Tag } from "./card.js";
import { readTagTable } from "./tag-table.js";

/** The dialect that a card shows signs of. The simplest cards are the same in both, but for `ExportVersion`. */
const signsIn = cached(({ root, tags }: DuelsCard): Dialect | undefined => {
  if (root.attributes.has("ExportVersion")) return "2014";
  const [isOld, isNew] = [tags.some(isOnlyIn2013), tags.some(isOnlyIn2014)];
  return isOld === isNew ? undefined : isOld ? "2013" : "2014";
});

function isOnlyIn2013({ name, attributes }: Tag): boolean {
  return (
    name === "TARGET_DETERMINATION" ||
    (name === "COST" && attributes.has("cost")) ||
    (name === "AI_AVAILABILITY" && (attributes.has("step") || attributes.has("turn"))) ||
    attributes.get("filter_zone") === "ZONE_IN_PLAY"
  );
}

function isOnlyIn2014({ name, attributes }: Tag): boolean {
  const { lacks } = readTagTable().dialect2013;
  return lacks.includes(name) || [...attributes.keys()].some((attribute) => lacks.includes(`${name}.${attribute}`));
}

/** The dialect of most of the cards. */
export function detectDialect(cards: readonly DuelsCard[]): Dialect {
  const newer = cards.filter((card) => signsIn(card) === "2014");
  return newer.length * 2 >= cards.length ? "2014" : "2013";
}

/**
 * The dialect to check a card by. That is its set's, unless the card is plainly written for the other: then one finding
 * says so, instead of one on every tag.
 */
export function dialectOf(card: DuelsCard, { dialect }: SetInfo): Dialect {
  if (card.root.attributes.has("ExportVersion")) return "2014";
  if (dialect === "2013") return dialect;
  return signsIn(card) ?? dialect ?? "2013";
}
