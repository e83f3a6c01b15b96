import { legalityLines, type LegalityLine } from "../games/pokemon/legality/lines.js";
import type { DerivedLegality } from "../games/pokemon/legality/status.js";
import { uniqueBy } from "../util/collections.js";
import { LEGAL_IN } from "./data.js";
import { mergeFacets } from "./printings.js";
import type { SetOverview } from "./set-files.js";

/** Adds each printing's legality to a set, for the card's page and for the filter. */
export function withLegality(
  set: SetOverview,
  legality: DerivedLegality | undefined,
): SetOverview & { legalities: LegalityLine[][] } {
  const lines = set.printings.map(({ name }) => legalityLines(legality, `${set.entry.key}/${name}`));
  const keyOf = (some: LegalityLine[] | undefined) => JSON.stringify(some);
  const legalities = uniqueBy(lines, keyOf);
  const keys = legalities.map(keyOf);
  const facets = lines.map((some) => {
    const formats = some.filter(({ status }) => status === "Legal").map(({ format }) => format);
    return formats.length > 0 ? { [LEGAL_IN]: formats } : {};
  });
  return {
    ...set,
    legalities,
    printings: set.printings.map((printing, at) => ({ legality: keys.indexOf(keyOf(lines[at])), ...printing })),
    facets: mergeFacets([set.facets, ...facets]),
    rows: new Map(
      [...set.rows].map(([lang, rows]) => [
        lang,
        rows.map((row) => ({ ...row, facets: Object.assign({}, row.facets, facets[row.at]) })),
      ]),
    ),
  };
}
