import { readableCards, type CardSet } from "../../../dataset/dataset.js";
import { printingId } from "../../../dataset/layout.js";
import { keysOf } from "../../../dataset/redirects.js";
import { REPORT_LANGUAGE } from "../../../dataset/report-language.js";
import { codesOf } from "../../../dataset/set-summary.js";
import type { Era, Season } from "../../../generated/dataset.js";
import { detached, groupBy, unique } from "../../../util/collections.js";
import { listAt, textAt } from "../../../util/json/value.js";
import { cached } from "../../../util/memo.js";
import { basicEnergyType } from "../card.js";
import { liveDateOf, paperDateOf, paperReleaseOf } from "../release-dates.js";
import type { Back, Stage, Tag } from "../../../generated/pokemon.js";

/** All that legality needs to know of a set. */
export interface SetNotes {
  key: string;
  /** That key, and its former ones. */
  keys: string[];
  /** Its keys, and its codes in deck lists. */
  codes: string[];
  era: Era | undefined;
  isOfficial: boolean;
  /** On paper. */
  released: string | undefined;
  printings: PrintingNotes[];
}

export interface PrintingNotes {
  id: string;
  /** In English, if the dataset has that. */
  name: string | undefined;
  mark: string | undefined;
  features: Feature[];
  /** The type, if it is a Basic Energy. */
  energy: string | undefined;
  /** Whether any variant has the size and the back of a card in a deck. */
  fitsDeck: boolean;
  /** On paper, for a card that the official export dates after its set, as it does most promos. */
  released: string | undefined;
}

type Feature = NonNullable<Season["without"]>[number];

// The kind RULE_BOX is no guide: older sources give it to any rule on a Pokémon, and translations lack it.
const RULE_BOX_TAGS: Tag[] = ["EX_LOWER", "EX_UPPER", "GX", "V", "RADIANT", "PRISM_STAR"];
const RULE_BOX_STAGES: Stage[] = ["MEGA", "BREAK", "VMAX", "VSTAR", "V_UNION"];
const DECK_BACKS: Back[] = ["POKEMON_1999", "UNKNOWN"];

export const legalityNotes = cached((set: CardSet): SetNotes => {
  const { key, info, game } = set;
  const files = readableCards(set);
  const firstLiveDate = (some: typeof files) => unique(some.flatMap(({ card }) => liveDateOf(card) ?? [])).sort()[0];
  const setLiveDate = firstLiveDate(files);
  const printings = [...groupBy(files, (file) => printingId(file, game))].map(([id, variants]): PrintingNotes => {
    const english = variants.find(({ lang }) => lang === REPORT_LANGUAGE);
    const { card } = english ?? variants[0];
    const liveDate = firstLiveDate(variants);
    return {
      id,
      name: textAt(english?.card, "name"),
      mark: textAt(card, "regulation_mark"),
      features: featuresOf(card),
      energy: basicEnergyType(card),
      fitsDeck: variants.some((variant) => fitsDeck(variant.card)),
      released: liveDate === undefined || liveDate === setLiveDate ? undefined : paperDateOf(liveDate),
    };
  });
  const { era, official: isOfficial = false } = info;
  const [keys, codes, released] = [keysOf(set), codesOf(set), paperReleaseOf(set)];
  return detached({ key, keys, codes, era, isOfficial, released, printings });
});

export function featuresOf(card: unknown): Feature[] {
  const tags = listAt(card, "tags");
  const features: Feature[] = [];
  if (RULE_BOX_TAGS.some((tag) => tags.includes(tag)) || RULE_BOX_STAGES.some((it) => it === textAt(card, "stage"))) {
    features.push("RULE_BOX");
  }
  if (tags.includes("ACE_SPEC")) features.push("ACE_SPEC");
  if (listAt(card, "text").some((entry) => textAt(entry, "kind") === "ANCIENT_TRAIT")) features.push("ANCIENT_TRAIT");
  return features;
}

export function fitsDeck(card: unknown): boolean {
  return textAt(card, "size") === "STANDARD" && DECK_BACKS.some((back) => back === textAt(card, "back"));
}
