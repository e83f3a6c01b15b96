// Parsers for the files under cards/ that are not cards.

import { hasConflictMarkers } from "../util/json/merge.js";
import { parseWrittenJson } from "../util/json/parse.js";
import { schemaParser, type Parser } from "./stored-file.js";
import type { LegalityRules, Redirects, SetInfo, SetLinks, SourceList, UpstreamRecord } from "../generated/dataset.js";

export const MERGE_HINT = "Run cardstock fix, which keeps the entries of both sides.";

export const parseSetInfo = parserFor<SetInfo>("set.schema.json");
export const parseRedirects = parserFor<Redirects>("redirects.schema.json");
export const parseRecord = parserFor<UpstreamRecord>("upstream.schema.json", parseWrittenJson);
export const parseLinks = parserFor<SetLinks>("links.schema.json");
export const parseLegality = parserFor<LegalityRules>("legality-rules.schema.json");
export const parseSourceList = schemaParser<SourceList>("sources.schema.json");

/** To keep one side of a merge conflict, as one would in a card, would lose the other side's entries. */
function parserFor<Value>(schemaName: string, read?: Parser<unknown>): Parser<Value> {
  const parse = schemaParser<Value>(schemaName, undefined, read);
  return (text) => {
    const parsed = parse(text);
    if (parsed.value !== undefined || !hasConflictMarkers(text)) return parsed;
    return { ...parsed, problems: parsed.problems.map((problem) => ({ ...problem, hint: MERGE_HINT })) };
  };
}
