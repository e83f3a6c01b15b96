import type { ComponentChildren } from "preact";
import { groupBy, unique } from "../../util/collections.js";
import { count } from "../../util/wording.js";
import type { SetEntry } from "../data.js";
import { Disclosure } from "./disclosure.js";
import { useSite } from "./site.js";
import { dotted } from "./words.js";

const OTHERS = "Other sets";

/** With more sets than this, only the newest series starts open. */
const MOST_SETS_OPEN = 24;

interface Series {
  name: string;
  sets: SetEntry[];
}

/** In the order of the sets, except that those of no series come last. */
export function seriesIn(sets: readonly SetEntry[]): Series[] {
  const all = [...groupBy(sets, ({ series }) => series ?? OTHERS)].map(([name, some]) => ({ name, sets: some }));
  return all.sort((a, b) => Number(a.name === OTHERS) - Number(b.name === OTHERS));
}

/** Draws the sets of a series, or those of a whole game. `name` is that of either. */
type Draw = (sets: SetEntry[], name: string) => ComponentChildren;

/** Each game's sets, under their series if it has several. */
export function SetsByGame({ draw }: { draw: Draw }) {
  const { games, sets } = useSite();
  return games.map(({ id, name }) => {
    const own = sets.filter(({ format }) => format === id);
    return (
      <section key={id}>
        <h2>{name}</h2>
        {seriesIn(own).length > 1 ? <BySeries sets={own} draw={draw} /> : draw(own, name)}
      </section>
    );
  });
}

function BySeries({ sets, draw }: { sets: SetEntry[]; draw: Draw }) {
  return (
    <div class="series">
      {seriesIn(sets).map((series, at) => (
        <Disclosure
          key={series.name}
          name={`series ${series.sets[0]?.key ?? ""}`}
          summary={<Heading {...series} />}
          startsOpen={at === 0 || sets.length <= MOST_SETS_OPEN}
        >
          {draw(series.sets, series.name)}
        </Disclosure>
      ))}
    </div>
  );
}

function Heading({ name, sets }: Series) {
  const years = sets.flatMap(({ releaseDate }) => releaseDate?.slice(0, 4) ?? []).sort();
  const span = unique([years[0], years.at(-1)]).join("–");
  return (
    <>
      <h3>{name}</h3> <span class="muted">{dotted([span, count(sets.length, "set")])}</span>
    </>
  );
}
