import type { Finding } from "../analysis/finding.js";
import type { BundleData } from "../bundle/kind.js";
import { addressOfPath } from "../dataset/layout.js";
import { preferring, REPORT_LANGUAGE } from "../dataset/report-language.js";
import { deckCardsOf } from "../deck/cards.js";
import { games } from "../games/index.js";
import type { Reprints } from "../generated/dataset.js";
import { chunksOf, compareText, groupBy, groupsBy, unique, uniqueBy } from "../util/collections.js";
import type { Assets } from "./assets.js";
import { LEGAL_IN, PER_FILE, type Files, type Listed, type Overview, type Printing } from "./data.js";
import { writeDeckFiles } from "./deck-files.js";
import { withLegality } from "./legality.js";
import { mergeFacets } from "./printings.js";
import { packSearch } from "./search-file.js";
import type { SetOverview } from "./set-files.js";

/** What is known only after the last set. */
export interface SiteResults extends Pick<Overview, "version" | "commit" | "repository"> {
  findings: readonly Finding[];
}

const SHOWCASE = 5;

/** Writes the files that draw on more than one set. */
export function writeCrossFiles(
  overviews: readonly SetOverview[],
  { indexes, derived }: BundleData,
  results: SiteResults,
  assets: Assets,
): void {
  const { findings, ...origin } = results;
  const { reprints, legality } = derived;
  const deckCards = deckCardsOf(derived, indexes);
  const sets = overviews
    .map((set) => withLegality(set, legality))
    .sort((a, b) => compareText(b.entry.releaseDate ?? "", a.entry.releaseDate ?? ""));
  const groupOf = writeReprints(sets, reprints, assets);
  const findingsIn = groupBy(findings, ({ file }) => addressOfPath(file).set);
  for (const { entry, printings, legalities, coverage, rows } of sets) {
    assets.save("rows", [entry.key], fallbackRows(printings, rows));
    assets.save("set", [entry.key], {
      printings: printings.map((printing) => ({ reprints: groupOf.get(printing), ...printing })),
      legalities,
      coverage,
      findings: findingsIn.get(entry.key) ?? [],
    });
  }

  const keys = new Set(sets.map(({ entry }) => entry.key));
  const others = findings.filter(({ file }) => !keys.has(addressOfPath(file).set));
  assets.save("findings", [], others);
  const places = sets.flatMap(listedIn).map((it) => [`${it.set}/${it.printing.name}`, plain(it)] as const);
  // Of the distinct cards that share a printing's id, the first stands for it.
  writeDeckFiles(deckCards, new Map(places.reverse()), assets);

  const sizeOf = (lang: string) => sets.reduce((sum, { rows }) => sum + (rows.get(lang)?.length ?? 0), 0);
  const languages = unique(sets.flatMap(({ rows }) => [...rows.keys()])).sort(
    (a, b) => sizeOf(b) - sizeOf(a) || compareText(a, b),
  );
  for (const lang of languages) {
    const all = sets.flatMap(({ entry, rows }) => rows.get(lang)?.map((row) => ({ set: entry.key, ...row })) ?? []);
    assets.save("search", [lang], packSearch(all));
  }

  const present = games.flatMap(({ id, faces }) => {
    const own = sets.filter(({ entry }) => entry.format === id);
    return own.length > 0 ? { id, name: faces.game, facets: mergeFacets(own.map(({ facets }) => facets)) } : [];
  });
  assets.save("overview", [], {
    games: present,
    facetNames: {
      ...Object.fromEntries(games.flatMap(({ faces }) => Object.entries(faces.facetNames))),
      ...(legality && { [LEGAL_IN]: "Legal in" }),
    },
    languages,
    sets: sets.map(({ entry }) => entry),
    showcase: showcaseOf(sets),
    hasDecks: deckCards.cards.length > 0,
    otherFindings: { all: others.length, errors: others.filter(({ severity }) => severity === "error").length },
    asOf: legality?.asOf ?? null,
    ...origin,
  });
}

function fallbackRows(printings: readonly Printing[], rows: SetOverview["rows"]): Files["rows"] {
  const all = [...rows].flatMap(([lang, some]) => some.map((row) => ({ lang, row })));
  return groupsBy(all, ({ row }) => row.at).map((translations) => {
    const { row } = preferring(translations, REPORT_LANGUAGE);
    return { languages: printings[row.at]?.languages ?? [], ...row };
  });
}

function listedIn({ entry, printings }: SetOverview): (Listed & { printing: Printing })[] {
  return printings.map((printing, at) => ({ set: entry.key, at, languages: printing.languages, printing }));
}

function plain({ set, at, languages }: Listed): Listed {
  return { set, at, languages };
}

/** A group is written once and not with each of its sets, which would grow with the square of its size. */
function writeReprints(sets: readonly SetOverview[], reprints: Reprints, assets: Assets): Map<Printing, number> {
  const byId = groupBy(sets.flatMap(listedIn), ({ set, printing }) => `${set}/${printing.name}`);
  const groups = Object.values(reprints)
    .filter(({ length }) => length > 1)
    .map((ids) => ids.flatMap((id) => byId.get(id) ?? []));
  const listed = groups.map((group) => group.map(plain));
  for (const [at, some] of chunksOf(listed, PER_FILE.reprints).entries()) assets.save("reprints", [at], some);
  return new Map(groups.flatMap((group, at) => group.map(({ printing }) => [printing, at] as const)));
}

/** A few cards from all over each game's most varied set. The games take turns. */
function showcaseOf(sets: readonly SetOverview[]): Listed[] {
  const variety = ({ facets: { type = [], rarity = [] } }: SetOverview) => type.length + rarity.length;
  const byVariety = sets.toSorted((a, b) => variety(b) - variety(a));
  const choices = uniqueBy(byVariety, ({ entry }) => entry.format).map(listedIn);
  const chosen = Array.from({ length: SHOWCASE }, (_, turn) => {
    const cards = choices[turn % choices.length] ?? [];
    return cards[Math.floor(((turn + 0.5) / SHOWCASE) * cards.length)] ?? [];
  });
  return unique(chosen.flat()).map(plain);
}
