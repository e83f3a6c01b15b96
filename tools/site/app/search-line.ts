// The searches that name a card: an id, a code and a number, or a line of a deck list. They find it in any language.

import { doubtAbout } from "../../search/doubt.js";
import { foldedNames, matchLine, namesakesIn, type KnownCard } from "../../search/match-line.js";
import { codeInKey, numberKey } from "../../analysis/number-key.js";
import type { CardLine } from "../../search/read-line.js";
import { uniqueBy } from "../../util/collections.js";
import { fold } from "../../util/fold.js";
import type { Listed } from "../data.js";
import type { LoadingIndex } from "./deck-index.js";
import type { Read } from "./files.js";
import { findSet, locate } from "./locate.js";
import type { Site } from "./site.js";
import { indexOfLanguage, indexOver, type Index } from "./word-search.js";

export const LOADING = "loading";

/** Each costs a download, and only copies of one set share a code so widely. */
const MOST_SETS_PER_CODE = 24;

interface Meant {
  cards: Listed[];
  warning?: string;
  /** The part of the line that is a name. */
  name?: string;
}

type Found = KnownCard & { place: Listed; variants?: string[] };

export function wordIndex(read: Read, { languages, lang }: Site): Index | undefined {
  if (!languages.includes(lang)) return indexOver([]);
  const file = read("search", lang);
  return file && indexOfLanguage(file, lang);
}

/** An id, or a file's path. */
export function byId(read: Read, site: Site, query: string): Meant | typeof LOADING | undefined {
  const steps = query
    .trim()
    .replace(/^cards\/|\.\w+$/g, "")
    .split("/");
  const found = steps.length > 1 && findSet(site, steps[0] ?? "") ? locate(read, site, steps) : null;
  if (found === undefined) return LOADING;
  return found ? { cards: [{ set: found.set.key, at: found.at, languages: found.printing.languages }] } : undefined;
}

export function byLine(read: Read, site: Site, line: CardLine): Meant | typeof LOADING {
  const index = lineIndex(read, site, line);
  if (!index) return LOADING;
  const match = matchLine(line, index);
  if (!index.isComplete()) return LOADING;

  const { reading, numbered, named } = match;
  const { name, code, label } = reading;
  const warning = doubtAbout(match, index)?.message;
  const placesOf = (cards: readonly Found[]) => cards.map(({ place }) => place);
  // In "ex 30 damage" the last word is no variant's label, and so the others are no code and number.
  const hasLabel = ({ variants = [] }: Found) => variants.some((it) => fold(it).endsWith(fold(label ?? "")));
  if (numbered.length > 0 && (name !== "" || numbered.some(hasLabel))) {
    const inSet = named.filter(({ listing }) => listing !== undefined);
    return { cards: placesOf([...numbered, ...inSet]), warning };
  }
  // Without a count or a code, a name is searched for like any other words.
  const isLine = line.count !== undefined || code !== undefined;
  return { cards: isLine ? placesOf(namesakesIn(match)) : [], warning: code === undefined ? undefined : warning, name };
}

/** The sets whose codes the line may have, and the names in the reader's language. Those load only if they are asked for. */
function lineIndex(read: Read, site: Site, { readings }: CardLine): LoadingIndex<Found> | undefined {
  const codes = readings.map((reading) => codeInKey(numberKey(reading)));
  const sets = codes.flatMap((code) =>
    site.sets.filter((set) => set.codes.includes(code)).slice(0, MOST_SETS_PER_CODE),
  );
  const loaded = uniqueBy(sets, ({ key }) => key).map(({ key }) => ({
    key,
    printings: read("set", key)?.printings,
    known: read("names", key),
  }));
  if (loaded.some(({ printings, known }) => !printings || !known)) return undefined;
  const cards = loaded.flatMap(({ key, printings = [], known = [] }) =>
    known.map((card, at): Found => {
      const { variants, languages = [] } = printings[at] ?? {};
      return { ...card, variants, place: { set: key, at, languages } };
    }),
  );

  let isComplete = true;
  return {
    hasCode: (code) => site.sets.some((set) => set.codes.includes(code)),
    withNumber: (key) => cards.filter(({ numbers }) => numbers.includes(key)),
    withName(name) {
      const words = wordIndex(read, site);
      isComplete &&= words !== undefined;
      const rows = words?.rows.filter((_, at) => words.compact[at]?.includes(`|${name}|`)) ?? [];
      const listed = rows.map(({ names, card }): Found => ({
        names: { [site.lang]: names },
        numbers: [],
        place: card,
      }));
      const all = [...cards.filter((card) => foldedNames(card).includes(name)), ...listed];
      return uniqueBy(all, ({ place }) => `${place.at} ${place.set}`);
    },
    isComplete: () => isComplete,
  };
}
