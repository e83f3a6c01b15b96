import { count } from "../../../util/wording.js";
import { CardGrid } from "../card-grid.js";
import { useRead } from "../files.js";
import { chosenSets, search, setsNamed, type Results } from "../search.js";
import { SetList } from "../set-list.js";
import { useSite } from "../site.js";
import { languageName } from "../words.js";

const MOST_SETS = 4;

export function SearchResults() {
  const site = useSite();
  const results = search(useRead(), site);
  const sets = setsNamed(site, site.route.params.q ?? "").slice(0, MOST_SETS);
  return (
    <>
      {sets.length > 0 && <SetList sets={sets} />}
      {results?.warning && (
        <p class="caution" role="alert">
          {results.warning}
        </p>
      )}
      <p class="tally" role="status">
        {results ? tallyOf(results, languageName(site.lang, site.languages)) : "Searching…"}
      </p>
      {results && (results.cards.length === 0 || results.isApproximate) && <OtherLanguages />}
      {results && <CardGrid cards={results.cards} isEndless />}
    </>
  );
}

function tallyOf({ cards, isApproximate }: Results, language: string): string {
  if (cards.length === 0) return `No card in ${language} matches.`;
  return isApproximate
    ? `Nothing in ${language} is spelt so. ${count(cards.length, "card")} with a similar name:`
    : count(cards.length, "card");
}

/** Those in which the chosen game and set have cards. */
function OtherLanguages() {
  const site = useSite();
  const { languages, lang, link, route } = site;
  const chosen = chosenSets(site);
  const others = languages.filter(
    (other) => other !== lang && chosen.some(({ coverage }) => coverage.some((it) => it.lang === other)),
  );
  if (others.length === 0) return null;
  return (
    <p class="choices">
      Search in
      {others.map((other) => (
        <a key={other} class="button" href={link([], { ...route.params, lang: other })}>
          {languageName(other, languages)}
        </a>
      ))}
    </p>
  );
}
