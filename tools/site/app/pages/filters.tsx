import { groupBy } from "../../../util/collections.js";
import { go, type Params } from "../route.js";
import { filterNames } from "../search.js";
import { seriesIn } from "../series.js";
import { useSite, type Site } from "../site.js";
import { setName } from "../words.js";

interface Group {
  /** The game or the series that the choices belong to. */
  name?: string;
  choices: { value: string; label: string }[];
}

export function Filters() {
  const site = useSite();
  const { games, facetNames, sets, lang, link, route } = site;
  const { params } = route;
  const shown = games.filter(({ id }) => !params.game || id === params.game);
  const setGroups = shown.flatMap((game) =>
    seriesIn(sets.filter(({ format }) => format === game.id)).map((series, _, all) => ({
      name: all.length > 1 ? series.name : game.name,
      choices: series.sets.map((set) => ({
        value: set.key,
        label: `${setName(set, lang)}${set.code ? ` (${set.code})` : ""}`,
      })),
    })),
  );
  return (
    <div class="filters" role="group" aria-label="Filters">
      <Filter name="game" groups={[{ choices: games.map(({ id, name }) => ({ value: id, label: name })) }]} />
      <Filter name="set" groups={setGroups} />
      {Object.keys(facetNames).map((facet) => (
        <Filter
          key={facet}
          name={facet}
          groups={shown.map(({ name, facets }) => ({
            name,
            choices: (facets[facet] ?? []).map((value) => ({ value, label: value })),
          }))}
        />
      ))}
      {Object.keys(filterNames(site)).some((key) => params[key]) && (
        <a href={link([], { q: params.q })}>Clear filters</a>
      )}
    </div>
  );
}

function Filter({ name, groups }: { name: string; groups: Group[] }) {
  const site = useSite();
  const { link, route } = site;
  const chosen = route.params[name] ?? "";
  const filled = groups.filter(({ choices }) => choices.length > 0);
  const all = filled.flatMap(({ choices }) => choices);
  const offers = [...groupBy(all, ({ value }) => value)];
  const isOffered = offers.some(([value]) => value === chosen);
  // What several games have filters them all, so it stands under no game's name.
  const shared = offers.flatMap(([, alike]) => (alike.length > 1 ? alike[0] : []));
  const ownIn = ({ choices }: Group) => choices.filter(({ value }) => !shared.some((it) => it.value === value));
  const options = (choices: Group["choices"]) =>
    choices.map(({ value, label }) => (
      <option key={value} value={value}>
        {label}
      </option>
    ));

  function choose({ currentTarget: { value } }: { currentTarget: HTMLSelectElement }): void {
    const kept = name === "game" && value ? paramsWithin(value, site) : route.params;
    go(link([], { ...kept, [name]: value }), "pushState");
  }

  return (
    <div class="filter">
      <label for={`filter-${name}`}>{filterNames(site)[name]}</label>
      <select
        id={`filter-${name}`}
        class={chosen && "chosen"}
        value={chosen}
        disabled={filled.length === 0 && !chosen}
        onChange={choose}
      >
        <option value="">Any</option>
        {chosen && !isOffered && <option value={chosen}>{chosen}</option>}
        {options(shared)}
        {filled.map((group) =>
          filled.length > 1 ? (
            <optgroup key={group.name} label={group.name}>
              {options(ownIn(group))}
            </optgroup>
          ) : (
            options(ownIn(group))
          ),
        )}
      </select>
    </div>
  );
}

/** The query, and those of the filters that this game has. */
function paramsWithin(game: string, { games, setOf, route: { params } }: Site): Params {
  const facets = games.find(({ id }) => id === game)?.facets ?? {};
  const kept = Object.keys(facets).filter((facet) => facets[facet]?.includes(params[facet] ?? ""));
  return {
    q: params.q,
    set: setOf(params.set ?? "")?.format === game ? params.set : undefined,
    ...Object.fromEntries(kept.map((facet) => [facet, params[facet]])),
  };
}
