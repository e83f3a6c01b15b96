import type { ComponentChildren } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { PER_FILE } from "../../data.js";
import { Title } from "../face.js";
import { useRead } from "../files.js";
import { Findings } from "../findings.js";
import { editUrl, reportUrl } from "../github.js";
import { Guard } from "../guard.js";
import { leadingId, locate, type Located } from "../locate.js";
import { Loading, NotFound, PageTitle } from "../notices.js";
import { go, hrefOf } from "../route.js";
import { bestLanguage, cardHref, useSite } from "../site.js";
import { languageName, setName } from "../words.js";
import { Legality } from "./legality.js";
import { Picture } from "./picture.js";
import { Foils, Languages, Reprints, type OpenCard } from "./relatives.js";
import { Source } from "./source.js";

export function CardPage({ steps }: { steps: string[] }) {
  const site = useSite();
  const read = useRead();
  const located = locate(read, site, steps);
  const asked = steps.join("/");

  // An old or loose id gives way to today's, so that a copied address is the lasting one.
  useLayoutEffect(() => {
    if (!located || located.id === asked) return;
    const href = site.route.params.lang ? cardHref(located.id, site.lang) : hrefOf(["card", ...located.id.split("/")]);
    go(href, "replaceState");
  }, [located?.id, asked]);

  if (located === null) return <NotFound what="card" name={asked} />;
  if (!located) return <Loading />;
  // The trail stays while the next card loads, so that its link keeps the focus.
  return (
    <>
      <Trail card={located} />
      <Card located={located} />
    </>
  );
}

function Card({ located }: { located: Located }) {
  const site = useSite();
  const { set, at } = located;
  const variants = useRead()("cards", set.key, Math.floor(at / PER_FILE.cards))?.[at % PER_FILE.cards];
  const variant = variants?.find(({ id }) => id === located.id);
  const lang = bestLanguage(variant?.views.map((view) => view.lang) ?? [], site.lang);
  const view = variant?.views.find((it) => it.lang === lang);
  if (!variants || !variant || !view) return <Loading />;

  const card = { ...located, variants, variant, view };
  return (
    <article key={variant.id}>
      <div class="spread">
        <Picture card={card} />
        <div class="about">
          <PageTitle drawn={<Title title={view.title} game={set.format} lang={lang} />}>{view.name}</PageTitle>
          {!located.printing.languages.includes(site.lang) && (
            <p class="muted">The dataset does not have this card in {languageName(site.lang, site.languages)}.</p>
          )}
          <Facts card={card} />
          <Actions card={card} />
          <Legality card={card} />
          <OpenFindings card={card} />
          <Foils card={card} />
        </div>
      </div>
      <Languages card={card} />
      <Guard>
        <Reprints card={card} />
      </Guard>
      <Source variant={variant} findings={located.detail.findings.filter(({ file }) => file === variant.file)} />
    </article>
  );
}

function Trail({ card }: { card: Located }) {
  const { link, lang } = useSite();
  const { set, detail, at } = card;
  const neighbour = (step: number, rel: string, label: string) => {
    const printing = detail.printings[at + step];
    return (
      printing && (
        <a rel={rel} href={cardHref(leadingId(set, printing, lang), lang)}>
          {label}
        </a>
      )
    );
  };
  return (
    <nav class="trail" aria-label="Set">
      <a href={link(["set", set.key])}>{setName(set, lang)}</a>
      {neighbour(-1, "prev", "← Previous")}
      {neighbour(1, "next", "Next →")}
    </nav>
  );
}

function Facts({ card: { set, variant, view } }: { card: OpenCard }) {
  const { link, lang, languages, facetNames } = useSite();
  // A search has cards of another language only within a set.
  const scope = view.lang === lang ? {} : { set: set.key };
  const fact = (name: string, value: ComponentChildren) =>
    value ? (
      <div key={name}>
        <dt>{name}</dt>
        <dd>{value}</dd>
      </div>
    ) : null;
  const searches = (facet: string) =>
    (view.facets[facet] ?? []).map((value) => (
      <a key={value} href={link([], { game: set.format, [facet]: value, ...scope })}>
        {value}
      </a>
    ));
  return (
    <dl class="facts">
      {fact("Number", variant.deckListing)}
      {fact("Language", languageName(view.lang, languages))}
      {Object.entries(facetNames).map(([facet, name]) => searches(facet).length > 0 && fact(name, searches(facet)))}
      {fact("Variant", variant.variantName)}
      {fact("Foil", view.finish)}
      {fact("Id", <code>{variant.id}</code>)}
      {Object.entries(variant.links ?? {}).map(([name, value]) => fact(name, [value].flat().join(", ")))}
    </dl>
  );
}

function Actions({ card: { variant, view } }: { card: OpenCard }) {
  const { repository, languages } = useSite();
  if (!repository) return null;
  return (
    <p class="choices">
      <a class="button primary" href={editUrl(repository, variant.file)}>
        Edit on GitHub
      </a>
      <a class="button" href={reportUrl(repository, variant, view, languageName(view.lang, languages))}>
        Report a mistake
      </a>
    </p>
  );
}

/** The file's own come first, and then those of its other foils and languages. */
function OpenFindings({ card: { detail, variants, variant } }: { card: OpenCard }) {
  const others = variants.filter((other) => other !== variant);
  const findings = [variant, ...others].flatMap(({ file }) =>
    detail.findings.filter((finding) => finding.file === file),
  );
  return (
    <section>
      <h2>Open findings</h2>
      {findings.length === 0 && <p class="muted">The checks find nothing wrong with this card.</p>}
      <Findings findings={findings} idOf={(file) => others.find((other) => other.file === file)?.id} />
    </section>
  );
}
