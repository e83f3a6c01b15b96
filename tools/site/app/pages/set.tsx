import type { Coverage } from "../../../analysis/coverage.js";
import { groupBy } from "../../../util/collections.js";
import { count, listOf } from "../../../util/wording.js";
import type { Files, SetEntry } from "../../data.js";
import { CardGrid } from "../card-grid.js";
import { Disclosure } from "../disclosure.js";
import { useRead } from "../files.js";
import { Findings } from "../findings.js";
import { findSet } from "../locate.js";
import { Loading, NotFound, PageTitle } from "../notices.js";
import { bestLanguage, useSite } from "../site.js";
import { dateOf, dotted, languageName, namedLanguages, setName } from "../words.js";

export function SetPage({ name }: { name: string }) {
  const site = useSite();
  const read = useRead();
  const set = findSet(site, name);
  if (!set) return <NotFound what="set" name={name} />;

  const detail = read("set", set.key);
  const { key, code, releaseDate, official, printings, variants, format } = set;
  const languages = set.coverage.map(({ lang }) => lang);
  const shown = bestLanguage(languages, site.lang);
  const game = site.games.find(({ id }) => id === format)?.name;
  const notes = [
    game,
    releaseDate && dateOf(releaseDate),
    !official && "unofficial",
    count(printings, "card"),
    variants > printings && count(variants, "variant"),
  ];
  return (
    <article key={key}>
      <p class="code">{code ?? key}</p>
      <PageTitle>{setName(set, site.lang)}</PageTitle>
      <p class="muted">{dotted(notes)}</p>
      <p class="choices">
        {namedLanguages(languages, site.languages).map(({ tag: lang, name }) => (
          <a
            key={lang}
            class="button"
            href={site.link(["set", key], { lang })}
            aria-current={lang === shown ? "page" : undefined}
          >
            {name}
          </a>
        ))}
        {printings > 0 && <a href={site.link([], { set: key })}>Search and filter this set</a>}
      </p>
      {detail ? <Contents set={set} detail={detail} lang={shown} /> : <Loading />}
    </article>
  );
}

function Contents({ set: { key }, detail, lang }: { set: SetEntry; detail: Files["set"]; lang: string }) {
  const { languages } = useSite();
  const { printings, findings } = detail;
  const idIn = (file: string) => file.replace(/^cards\/|\.[^./]*$/g, "");
  const byId = groupBy(findings, ({ file }) => idIn(file));
  const ids = new Set(printings.flatMap(({ variants }) => variants.map((variant) => `${key}/${variant}`)));
  const cards = printings.map(({ languages, variants }, at) => ({
    set: key,
    at,
    languages,
    findings: variants.flatMap((variant) => byId.get(`${key}/${variant}`) ?? []).length,
  }));
  const lacks = detail.coverage.filter((it) => it.lang === lang).flatMap(lacksOf);
  return (
    <>
      {lacks.length > 0 && (
        <Disclosure name="lacks" summary={`What is missing in ${languageName(lang, languages)}`}>
          <ul class="lacks">
            {lacks.map((line) => (
              <li key={line}>{line}</li>
            ))}
          </ul>
        </Disclosure>
      )}
      {findings.length > 0 && (
        <Disclosure name="findings" summary={count(findings.length, "open finding")} isLong>
          <Findings findings={findings} idOf={(file) => (ids.has(idIn(file)) ? idIn(file) : undefined)} />
        </Disclosure>
      )}
      <CardGrid cards={cards} isEndless />
    </>
  );
}

function lacksOf({ gaps, missingVariants, missingFields }: Coverage): string[] {
  const lists = [
    ["Numbers without a card", gaps.ranges],
    ["Missing variants", missingVariants],
    ...Object.entries(missingFields).map(([field, names]) => [`Without ${field}`, names] as const),
  ] as const;
  return lists.flatMap(([label, items]) => (items.length > 0 ? `${label}: ${listOf(items, "and", 30)}` : []));
}
