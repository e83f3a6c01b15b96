import { count } from "../../../util/wording.js";
import { CardTile } from "../card-grid.js";
import { Guard } from "../guard.js";
import { useTitle } from "../notices.js";
import { filterNames } from "../search.js";
import { SetsByGame } from "../series.js";
import { SetList } from "../set-list.js";
import { useSite } from "../site.js";
import { Filters } from "./filters.js";
import { OtherFindings } from "./other-findings.js";
import { SearchResults } from "./results.js";

/** The sets, until there is something to search for. */
export function HomePage() {
  const site = useSite();
  const { params } = site.route;
  const isSearch = ["q", ...Object.keys(filterNames(site))].some((key) => params[key]?.trim());
  useTitle(isSearch ? params.q?.trim() || "Search" : undefined);
  return (
    <>
      {isSearch ? <h1 class="unseen">Search</h1> : <Welcome />}
      <Guard>{!isSearch && <OtherFindings isBrief />}</Guard>
      <Filters />
      <Guard>{isSearch ? <SearchResults /> : <SetsByGame draw={(sets) => <SetList sets={sets} />} />}</Guard>
    </>
  );
}

function Welcome() {
  const { sets, languages, showcase } = useSite();
  const variants = sets.reduce((sum, set) => sum + set.variants, 0);
  return (
    <section class="welcome">
      <div>
        <h1>Every card, as printed</h1>
        <p class="muted">
          {count(variants, "variant")} in {count(sets.length, "set")} and {count(languages.length, "language")}. Each is
          one file, so a mistake that you spot here is one edit away from being put right.
        </p>
      </div>
      <div class="fan">
        {showcase.map((card, at) => (
          <div key={at} style={{ "--turn": at - (showcase.length - 1) / 2 }}>
            <CardTile card={card} />
          </div>
        ))}
      </div>
    </section>
  );
}
