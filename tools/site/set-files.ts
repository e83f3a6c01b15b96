import { coverageOf, type Coverage } from "../analysis/coverage.js";
import { codeInKey } from "../analysis/number-key.js";
import type { CardSet } from "../dataset/dataset.js";
import { REPORT_LANGUAGE } from "../dataset/report-language.js";
import { summarize } from "../dataset/set-summary.js";
import type { Facets } from "../games/face.js";
import { gameOf } from "../games/index.js";
import { unpack } from "../io/packed.js";
import { chunksOf, compareText, unique, uniqueBy } from "../util/collections.js";
import type { Assets } from "./assets.js";
import { PER_FILE, type Files, type Listed, type SearchRow, type SetEntry } from "./data.js";
import type { SiteOrder } from "./orders.js";
import { describePrintings, mergeFacets, type Described } from "./printings.js";

/** What is kept of a set for the files that must wait for the last one. */
export interface SetOverview {
  entry: SetEntry;
  /** Each printing, with its id. */
  places: { id: string; place: Listed }[];
  facets: Facets;
  /** By language. */
  rows: Map<string, SearchRow[]>;
  /** Of the files that were written. */
  digest: string;
}

/** Writes a set's own files, which are the bulk of the site. */
export function writeSetFiles(set: CardSet, order: SiteOrder, assets: Assets): SetOverview {
  const { key } = set;
  const index = unpack(order.index);
  const coverage = coverageOf(index);
  const described = describePrintings(set, index, order.facts);
  const printings = described.map(({ printing }) => printing);
  const languages = unique(printings.flatMap((printing) => printing.languages)).sort(compareText);

  assets.save("set", [key], { ...withLegalities(described), coverage, findings: order.findings });
  assets.save("rows", [key], described.flatMap(fallbackRow));
  const names = described.map(({ known }) => known);
  assets.save("names", [key], names);
  const cards = described.map(({ variants }) => variants);
  for (const [at, some] of chunksOf(cards, PER_FILE.cards).entries()) assets.save("cards", [key, at], some);
  for (const lang of languages) {
    const tiles = described.map(({ listings }) => listings.get(lang)?.tile ?? null);
    chunksOf(tiles, PER_FILE.tiles).forEach((some, at) => {
      if (some.some(Boolean)) assets.save("tiles", [key, lang, at], some);
    });
  }

  const rows = new Map(
    languages.map((lang) => [lang, described.flatMap(({ listings }) => listings.get(lang)?.row ?? [])]),
  );
  const places = printings.map(({ name, languages }, at) => ({
    id: `${key}/${name}`,
    place: { set: key, at, languages },
  }));
  const facets = mergeFacets([...rows.values()].flat().map((row) => row.facets));
  return { entry: entryOf(set, described, coverage), places, facets, rows, digest: assets.digest() };
}

function withLegalities(described: Described[]): Pick<Files["set"], "printings" | "legalities"> {
  const keyOf = ({ legality }: Described) => JSON.stringify(legality);
  const distinct = uniqueBy(described, keyOf);
  const keys = distinct.map(keyOf);
  return {
    printings: described.map((it) => ({ legality: keys.indexOf(keyOf(it)), ...it.printing })),
    legalities: distinct.map(({ legality }) => legality),
  };
}

function fallbackRow({ printing: { languages }, listings }: Described): Files["rows"] {
  const listing = listings.get(REPORT_LANGUAGE) ?? listings.get(languages[0] ?? "");
  return listing ? [{ languages, ...listing.row }] : [];
}

function entryOf(set: CardSet, described: Described[], coverage: Coverage[]): SetEntry {
  const { format, names, code, releaseDate, official } = summarize(set);
  return {
    key: set.key,
    formerKeys: set.info.formerKeys ?? [],
    series: gameOf(set).faces.seriesOf?.(set.key, set.info),
    format,
    names,
    code,
    releaseDate,
    official,
    codes: unique(described.flatMap(({ known }) => known.numbers.map(codeInKey))),
    printings: described.length,
    variants: set.cards.length,
    coverage: coverage.map(({ lang, gaps, missingVariants, missingFields }) => {
      // A file that cannot be read is among the gaps.
      const present = described.filter(({ readable }) => readable.includes(lang)).length;
      return {
        lang,
        printings: present,
        expected: Math.max(present + gaps.count, described.length),
        missing: missingVariants.length,
        lacksFields: Object.keys(missingFields).length > 0,
      };
    }),
  };
}
