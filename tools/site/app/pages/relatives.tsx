import { groupsBy } from "../../../util/collections.js";
import { PER_FILE, type Variant, type View } from "../../data.js";
import { CardGrid } from "../card-grid.js";
import { Face } from "../face.js";
import { useRead } from "../files.js";
import type { Located } from "../locate.js";
import { cardHref, useSite } from "../site.js";
import { languageName } from "../words.js";

/** The variant that the page is about, among all those of its printing. */
export interface OpenCard extends Located {
  variants: Variant[];
  variant: Variant;
  view: View;
}

type Shown = Pick<OpenCard, "variant" | "view">;

export function FaceOf({ card: { set, at }, view }: { card: OpenCard; view: View }) {
  return <Face face={view.face} game={set.format} lang={view.lang} seed={`${at} ${set.key}`} />;
}

function allShown({ variants }: OpenCard): Shown[] {
  return variants.flatMap((variant) => variant.views.map((view) => ({ variant, view })));
}

export function Foils({ card }: { card: OpenCard }) {
  const { lang } = useSite();
  const foils = allShown(card).filter(({ view }) => view.lang === card.view.lang);
  if (foils.length < 2) return null;
  return (
    <section>
      <h2>Foils</h2>
      <ul class="grid foils">
        {foils.map(({ variant, view }) => (
          <li key={variant.id}>
            <a class="tile" href={cardHref(variant.id, lang)} aria-current={view === card.view ? "page" : undefined}>
              <div aria-hidden="true">
                <FaceOf card={card} view={view} />
              </div>
              <span class="caption">
                <strong title={variant.variantName ?? undefined}>{variant.variantName}</strong>{" "}
                <span class="muted">{variant.name}</span>
              </span>
            </a>
          </li>
        ))}
      </ul>
    </section>
  );
}

/** Each in the same foil as the open card, where it has that. */
export function Languages({ card }: { card: OpenCard }) {
  const { languages } = useSite();
  const byLanguage = groupsBy(allShown(card), ({ view }) => view.lang);
  const shown = byLanguage.map((foils) => foils.find(({ variant }) => variant.name === card.variant.name) ?? foils[0]);
  if (shown.length < 2) return null;
  return (
    <section>
      <h2>Languages</h2>
      <ul class="languages">
        {shown.map(({ variant, view }) => (
          <li key={view.lang}>
            <a
              href={cardHref(variant.id, view.lang)}
              hreflang={view.lang}
              aria-current={view === card.view ? "page" : undefined}
            >
              {languageName(view.lang, languages)}
            </a>
            <FaceOf card={card} view={view} />
          </li>
        ))}
      </ul>
    </section>
  );
}

export function Reprints({ card: { printing, set, at } }: { card: OpenCard }) {
  const read = useRead();
  const { reprints: group } = printing;
  if (group === undefined) return null;
  const all = read("reprints", Math.floor(group / PER_FILE.reprints))?.[group % PER_FILE.reprints] ?? [];
  return (
    <section>
      <h2>Reprints</h2>
      <CardGrid cards={all.filter((other) => other.set !== set.key || other.at !== at)} />
    </section>
  );
}
