import type { PrintingLinks, VariantLinks } from "../../dataset/types.generated.js";
import type { RawCard } from "../../games/pokemon/card.js";
import { canonical, inExportOrder } from "../../games/pokemon/print.js";
import { compareText, unique } from "../../util/collections.js";
import { isObject } from "../../util/json/value.js";
import { combineValues, printedValues, wordedValues } from "./card.js";
import { matchPrintings, type Match } from "./match.js";
import {
  bestWording,
  COMMUNITY_SOURCES,
  ENGLISH,
  type CommunitySource,
  type Printing,
  type SourceSet,
} from "./printing.js";
import { combineFacts, type CombinedFacts } from "./set-facts.js";
import { nameVariants } from "./variants.js";
import { combineWordings } from "./wordings.js";

export interface CombinedSet {
  facts: CombinedFacts;
  printings: CombinedPrinting[];
}

export interface CombinedPrinting {
  name: string;
  links: PrintingLinks;
  /** By the variant's name. */
  variantLinks: Map<string, VariantLinks>;
  cards: { lang: string; name: string; card: RawCard }[];
  /** The languages in which a source names the card, but that cannot be written. */
  lacking: { lang: string; reason: string }[];
  /** The values that each source gives, as a card with no gap filled. The lead source comes first. */
  opinions: Map<CommunitySource, RawCard>;
}

/** Makes cards of our format from all that the sources have for one set. Their order plays no part. */
export function combine(key: string, parts: readonly SourceSet[]): CombinedSet {
  const of = (source: CommunitySource) => parts.filter((part) => part.source === source);
  const printingsOf = (source: CommunitySource) =>
    of(source)
      .flatMap(({ printings }) => printings)
      .sort((a, b) => compareText(a.id, b.id));
  const facts = combineFacts(COMMUNITY_SOURCES.flatMap(of).flatMap((part) => part.facts ?? []));
  const matches = matchPrintings(printingsOf("pokemontcg"), printingsOf("tcgdex"));
  const printings = matches.map((match) => combinePrinting(key, match, facts));
  return { facts, printings: printings.sort((a, b) => compareText(a.name, b.name)) };
}

function combinePrinting(key: string, match: Match, facts: CombinedFacts): CombinedPrinting {
  const { name, pokemontcg, tcgdex } = match;
  const values = combineValues(match);
  const printed = printedValues(match, values, facts);
  const plainRarities = ["COMMON", "UNCOMMON", ...(facts.era === undefined ? [] : ["RARE"])];
  const variants = nameVariants(key, tcgdex, !plainRarities.includes(values.rarity ?? "COMMON")).map((variant) => ({
    ...variant,
    finish: asCard(variant.finish),
    name: variant.suffix === "" ? name : `${name}_${variant.suffix}`,
  }));
  const wordings = [...combineWordings(match)];
  // A card that came out in French alone has no English in which to write its stamps.
  const isEnglish = wordings.some(([lang]) => lang === ENGLISH);
  const cards = wordings.flatMap(([lang, { wording }]) => {
    const worded = wording && asCard({ ...printed, ...wordedValues(key, lang, wording, values, facts) });
    return variants
      .filter(({ languages }) => worded && (!languages || languages.includes(lang) || !isEnglish))
      .map((variant) => ({ lang, name: variant.name, card: inExportOrder({ ...worded, ...variant.finish }) }));
  });
  const dexNumbers = [pokemontcg, tcgdex].map((it) => it?.dexNumbers ?? []).find(({ length }) => length > 0);
  return {
    name,
    links: {
      pokemontcg_id: pokemontcg?.id,
      tcgdex_id: tcgdex?.id,
      dex_numbers: dexNumbers && unique(dexNumbers),
      ...pokemontcg?.images,
    },
    variantLinks: new Map(variants.flatMap((it) => (it.links ? [[it.name, it.links]] : []))),
    cards,
    lacking: wordings.flatMap(([lang, { reason }]) => (reason === undefined ? [] : { lang, reason })),
    opinions: new Map(
      COMMUNITY_SOURCES.flatMap((source) => {
        const printing = match[source];
        return printing ? [[source, opinionOf(printing)]] : [];
      }),
    ),
  };
}

/** As it will be read from its file, so with no key that is undefined. */
function asCard(fields: RawCard): RawCard {
  const card: unknown = JSON.parse(JSON.stringify(fields));
  return canonical(isObject(card) ? card : {});
}

function opinionOf({ values: { artist, ...values }, wordings }: Printing): RawCard {
  return { ...values, artists: { list: [artist] }, text: bestWording(wordings)?.text };
}
