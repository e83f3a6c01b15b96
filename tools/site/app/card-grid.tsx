import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import { chunksOf } from "../../util/collections.js";
import { count } from "../../util/wording.js";
import { PER_FILE, type Listed } from "../data.js";
import { Face, Title } from "./face.js";
import { useRead } from "./files.js";
import { Guard } from "./guard.js";
import { bestLanguage, cardHref, useSite } from "./site.js";
import { dotted, languageName, setName } from "./words.js";

export type GridCard = Listed & { findings?: number };

interface GridProps {
  cards: readonly GridCard[];
  /** A page's main list grows as it is scrolled. Any other waits to be asked. */
  isEndless?: boolean;
}

/** Draws a batch at a time, so that the length of a list costs nothing until it is scrolled. */
export function CardGrid({ cards, isEndless = false }: GridProps) {
  const { visit } = useSite().route;
  const [, setBatches] = useState(visit.batches);
  const size = isEndless ? 36 : 12;
  const shown = cards.slice(0, visit.batches * size);
  const more = useRef<HTMLButtonElement>(null);
  const showMore = () => {
    visit.batches += 1;
    setBatches((times) => times + 1);
  };

  useEffect(() => {
    if (!isEndless || !more.current) return;
    const observer = new IntersectionObserver(
      (entries) => {
        if (entries.some((entry) => entry.isIntersecting)) showMore();
      },
      { rootMargin: "800px" },
    );
    observer.observe(more.current);
    return () => {
      observer.disconnect();
    };
  }, [visit, shown.length, cards.length]);

  return (
    <>
      <ul class="grid">
        {chunksOf(shown, size).map((batch, at) => (
          <Batch key={at} cards={batch} />
        ))}
      </ul>
      {shown.length < cards.length && (
        <button ref={more} class="button more" onClick={showMore}>
          Show more of {count(cards.length, "card")}
        </button>
      )}
    </>
  );
}

/** It is drawn again only if its cards are others, so that a new batch does not redo all before it. */
function Batch({ cards }: { cards: GridCard[] }) {
  const ids = cards.map(({ set, at, languages }) => [set, at, ...languages].join(" "));
  const draw = (card: GridCard, at: number) => (
    <li key={ids[at]}>
      <CardTile card={card} />
    </li>
  );
  return useMemo(() => <>{cards.map(draw)}</>, [ids.join("\n")]);
}

export function CardTile({ card }: { card: GridCard }) {
  return (
    <Guard of="tile">
      <LoadedTile card={card} />
    </Guard>
  );
}

function LoadedTile({ card: { set: key, at, languages, findings } }: { card: GridCard }) {
  const site = useSite();
  const lang = bestLanguage(languages, site.lang);
  const set = site.setOf(key);
  const tile = useRead()("tiles", key, lang, Math.floor(at / PER_FILE.tiles))?.[at % PER_FILE.tiles];
  if (!tile || !set)
    return (
      <div class="tile">
        <div class="card" />
        <span class="caption" />
      </div>
    );

  const notes = [
    tile.deckListing ?? setName(set, site.lang),
    tile.variants > 1 && count(tile.variants, "variant"),
    lang !== site.lang && languageName(lang, site.languages),
  ];
  return (
    <a class="tile" href={cardHref(tile.id, site.lang)}>
      <div aria-hidden="true">
        <Face face={tile.face} game={set.format} lang={lang} seed={`${at} ${key}`} />
      </div>
      <span class="caption">
        <strong title={tile.name}>
          <Title title={tile.title} game={set.format} lang={lang} />
        </strong>{" "}
        <span class="muted">{dotted(notes)}</span>
      </span>
      {findings ? <span class="badge">{count(findings, "finding")}</span> : null}
    </a>
  );
}
