import type { Dataset } from "../dataset/dataset.js";
import { addressOf, printingId, type RootOptions } from "../dataset/layout.js";
import { linksOf, type CardLinks } from "../dataset/links.js";
import { preferring, REPORT_LANGUAGE } from "../dataset/report-language.js";
import { resolveId, type NamedCard } from "../dataset/resolve-id.js";
import { contentOf } from "../dataset/stored-file.js";
import type { LegalityRow, Reprints } from "../dataset/types.generated.js";
import { deriveFacts, legalIn, notesOnAll } from "../derive/facts.js";
import { legalityLines, type LegalityLine } from "../derive/legality-lines.js";
import type { DerivedLegality } from "../games/legality.js";
import { gameOf } from "../games/index.js";
import { openDataset } from "../games/open-dataset.js";
import type { Detail } from "../games/profile.js";
import { groupBy, groupsBy, unique } from "../util/collections.js";
import { UsageError } from "../util/errors.js";
import { selectLanguages } from "../util/selection.js";
import { listOf } from "../util/wording.js";
import { findCards } from "./find.js";
import { foundCards, type FoundCard } from "./search-entries.js";

export interface ShowOptions extends RootOptions {
  /** A variant id, a printing id, or a query that finds one printing. */
  id: string;
  /** The language to show. By default that of the id, or else English. */
  lang?: string;
}

export interface ShowReport extends FoundCard {
  /** As a bundle publishes it. */
  card: unknown;
  details: Detail[];
  /** Its ids in other datasets and marketplaces, from `links.json`. */
  links: CardLinks;
  /** Every foil and language of the printing, this one included. */
  variants: FoundCard[];
  /** One variant of each other printing that plays the same. */
  reprints: FoundCard[];
  /** Null without `cards/legality.json`, and in a game that has no formats. */
  legality: ShownLegality | null;
}

export interface ShownLegality {
  /** The day that `legalIn` and each format's status are for. */
  asOf: string;
  legalIn: string[];
  formats: LegalityLine[];
  /** As a bundle publishes them. */
  rows: LegalityRow[];
}

export async function showCard(options: ShowOptions): Promise<ShowReport> {
  const dataset = openDataset(options);
  const { set, variants, named } = await cardOf(dataset, options);
  const game = gameOf(set);
  const entries = foundCards(dataset.readSetCards(set.key), variants);
  const languages = selectLanguages(options.lang === undefined ? [] : [options.lang]);
  const own = entries.filter(({ id }) => !named || variants.some((it) => it.id === id && it.name === named.name));
  const offered = own.filter(({ id, lang }) => languages.has(lang) && (options.lang ?? (!named || id === named.id)));
  languages.requireAllMatched(options.id);
  const shown = preferring(offered, REPORT_LANGUAGE);
  const file = variants.find(({ id }) => id === shown?.id);
  if (!shown || !file) throw new UsageError(`There is no card ${options.id}.`);

  const card = contentOf(file);
  const derived = deriveFacts(await notesOnAll(dataset), dataset);
  return {
    ...shown,
    card: game.files.record(card),
    details: game.lookup.details(card, shown.lang),
    links: linksOf(set, file.name),
    variants: entries,
    reprints: reprintedCards(dataset, derived.reprints, shown),
    legality: legalityOf(derived.legality, shown.printing),
  };
}

function legalityOf(legality: DerivedLegality | undefined, id: string): ShownLegality | null {
  const rows = legality?.printings.get(id)?.rows;
  if (!legality || !rows) return null;
  return { asOf: legality.asOf, legalIn: legalIn(legality, id), formats: legalityLines(legality, id), rows };
}

async function cardOf(dataset: Dataset, { id, root }: ShowOptions): Promise<NamedCard> {
  if (/^[^\s/\\]*[/\\]/.test(id)) return resolveId(dataset, id);
  const { cards, notes } = await findCards({ root, query: id });
  const [printing, ...others] = unique(cards.map((card) => card.printing));
  if (printing === undefined || notes.length > 0) throw new UsageError(notes.join(" "));
  if (others.length > 0) throw new UsageError(`Several cards match. Name one: ${listOf([printing, ...others], "or")}.`);
  return resolveId(dataset, preferring(cards, REPORT_LANGUAGE)?.id ?? printing);
}

function reprintedCards(dataset: Dataset, reprints: Reprints, { printing, lang }: FoundCard): FoundCard[] {
  const group = Object.values(reprints).find((ids) => ids.includes(printing)) ?? [];
  const others = group.filter((id) => id !== printing);
  return [...groupBy(others, (id) => addressOf(id).set)].flatMap(([key, ids]) => {
    const set = dataset.readSetCards(key);
    const files = set.cards.filter((file) => ids.includes(printingId(file, set.game)));
    return groupsBy(foundCards(set, files), (card) => card.printing).map((variants) => preferring(variants, lang));
  });
}
