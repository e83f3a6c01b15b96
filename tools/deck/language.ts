import { REPORT_LANGUAGE } from "../dataset/report-language.js";
import { languagesOfName, type KnownCard, type Match } from "../search/match-line.js";
import { groupsBy } from "../util/collections.js";

/** BCP 47's tag for a language that is not known. */
const UNDETERMINED = "und";
/** Fewer names that are not English are more likely slips. */
const FEWEST_FOREIGN = 3;

/** The language of a list's names. Its headings do not tell, since Live translates only those. */
export function languageOf(matches: readonly Match<KnownCard>[]): string {
  const foreign = matches.flatMap(({ reading, numbered: [card], named }) => {
    if (!card || reading.name === "" || named.length > 0) return [];
    const languages = languagesOfName(card, reading.name);
    const isForeign = REPORT_LANGUAGE in card.names && !languages.includes(REPORT_LANGUAGE);
    return isForeign ? [languages] : [];
  });
  if (foreign.length < Math.max(FEWEST_FOREIGN, matches.length / 4)) return REPORT_LANGUAGE;
  const [commonest] = groupsBy(foreign.flat(), (lang) => lang).sort((a, b) => b.length - a.length);
  return commonest && commonest.length >= FEWEST_FOREIGN ? commonest[0] : UNDETERMINED;
}
