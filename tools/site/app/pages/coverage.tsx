import { unique } from "../../../util/collections.js";
import { count, listOf } from "../../../util/wording.js";
import type { SetEntry } from "../../data.js";
import { Guard } from "../guard.js";
import { PageTitle } from "../notices.js";
import { SetsByGame } from "../series.js";
import { useSite } from "../site.js";
import { namedLanguages, setName, shortTag } from "../words.js";
import { OtherFindings } from "./other-findings.js";

export function CoveragePage() {
  return (
    <>
      <PageTitle>Coverage</PageTitle>
      <p class="muted">How many of its cards each set has in each language. A set's page says what is missing.</p>
      <p class="choices legend">
        <span class="cell complete">Every card</span>
        <span class="cell nearly">Every number, but not every foil or field</span>
        <span class="cell partial">Some cards</span>
      </p>
      <SetsByGame draw={(sets, name) => <Grid name={name} sets={sets} />} />
      <Guard>
        <OtherFindings />
      </Guard>
    </>
  );
}

function Grid({ name, sets }: { name: string; sets: SetEntry[] }) {
  const site = useSite();
  const present = unique(sets.flatMap(({ coverage }) => coverage.map(({ lang }) => lang)));
  const languages = namedLanguages(present, site.languages);
  return (
    <div class="scroller" tabIndex={0} role="region" aria-label={`Coverage of ${name}`}>
      <table class="coverage">
        <thead>
          <tr>
            <th scope="col">Set</th>
            {languages.map(({ tag: lang, name: language }) => (
              <th key={lang} scope="col">
                <span class="language">{language}</span>
                <span class="tag" aria-hidden="true">
                  {shortTag(lang, site.languages)}
                </span>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {sets.map((set) => (
            <tr key={set.key}>
              <th scope="row">
                <a href={site.link(["set", set.key])}>{setName(set, site.lang)}</a>{" "}
                <span class="muted">{set.code}</span>
              </th>
              {languages.map(({ tag: lang }) => (
                <td key={lang}>
                  <Cell set={set} lang={lang} />
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

function Cell({ set, lang }: { set: SetEntry; lang: string }) {
  const { link } = useSite();
  const coverage = set.coverage.find((it) => it.lang === lang);
  if (!coverage)
    return (
      <span class="cell muted" role="img" aria-label="None">
        –
      </span>
    );
  const { printings, expected, missing, lacksFields } = coverage;
  const lacks = [...(lacksFields ? ["fields"] : []), ...(missing > 0 ? [count(missing, "variant")] : [])];
  const state = printings < expected ? "partial" : lacks.length > 0 ? "nearly" : "complete";
  return (
    <a class={`cell ${state}`} href={link(["set", set.key], { lang })} style={{ "--share": printings / expected }}>
      {printings < expected ? `${printings} of ${expected}` : printings}{" "}
      {state === "nearly" && <small>{listOf(lacks)} missing</small>}
    </a>
  );
}
