import { createContext } from "preact";
import { useContext } from "preact/hooks";
import { REPORT_LANGUAGE } from "../../dataset/report-language.js";
import type { Overview, SetEntry } from "../data.js";
import { hrefOf, type Params, type Route } from "./route.js";

/** What every page knows. */
export interface Site extends Overview {
  route: Route;
  /** The language that the reader has chosen. */
  lang: string;
  setOf: (key: string) => SetEntry | undefined;
  /** A link that keeps the language. */
  link: (steps: readonly string[], params?: Params) => string;
}

export const SiteContext = createContext<Site | undefined>(undefined);

export function useSite(): Site {
  const site = useContext(SiteContext);
  if (!site) throw new Error("A page was drawn before the site's overview had loaded.");
  return site;
}

export function siteAt(route: Route, overview: Overview): Site {
  const [page, , cardLanguage] = route.steps;
  const wishes = [route.params.lang, page === "card" ? cardLanguage : undefined, ...navigator.languages];
  const lang = bestLanguage(overview.languages, ...wishes.flatMap((wish) => wish ?? []));
  return {
    ...overview,
    route,
    lang,
    setOf: (key) => overview.sets.find((set) => set.key === key),
    link: (steps, params) => hrefOf(steps, { ...params, lang: params?.lang ?? lang }),
  };
}

/** The first wish that is on offer, if need be as another region writes it. Otherwise English, or else the first. */
export function bestLanguage(offered: readonly string[], ...wishes: string[]): string {
  const spoken = (tag: string) => tag.toLowerCase().split("-")[0];
  const matches = [...wishes, REPORT_LANGUAGE].flatMap(
    (wish) =>
      offered.find((tag) => tag.toLowerCase() === wish.toLowerCase()) ??
      offered.find((tag) => spoken(tag) === spoken(wish)) ??
      [],
  );
  return matches[0] ?? offered[0] ?? REPORT_LANGUAGE;
}

/** A card's address names its language only where the id does not. */
export function cardHref(id: string, lang: string): string {
  const steps = id.split("/");
  return hrefOf(["card", ...steps], { lang: steps[1] === lang ? undefined : lang });
}
