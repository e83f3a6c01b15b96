import { groupByCard, type CardSet } from "../../../dataset/dataset.js";
import { printingId } from "../../../dataset/layout.js";
import { linksOf } from "../../../dataset/links.js";
import { REPORT_LANGUAGE } from "../../../dataset/report-language.js";
import { summarize } from "../../../dataset/set-summary.js";
import { majorityOf } from "../../../util/collections.js";
import { compareNames, printingOf, withoutPadding } from "../names.js";
import { variantsIn } from "../printing.js";
import { paperReleaseOf } from "../release-dates.js";
import { deckNumber } from "../rows.js";
import { seriesOfId } from "../series.js";
import { validCard } from "../variant.js";
import { convertCard } from "./card.js";
import { setIdOf } from "./set-ids.js";

export type ConvertedSet = NonNullable<ReturnType<typeof convertSet>>;

/** The files have no way to mark a fan's set, so one that says that it is unofficial is left out. */
export function convertSet(set: CardSet) {
  const { names, code } = summarize(set);
  const english = variantsIn(set)
    .filter(({ file }) => file.lang === REPORT_LANGUAGE)
    .map((variant) => ({ card: validCard(variant), ...variant.file }));
  if (set.info.official === false || english.length === 0) return undefined;
  // The links come first, so that a set that was moved keeps the id that apps have stored.
  const linked = english.flatMap(
    ({ name }) => /^[a-z0-9]+(?=-)/.exec(linksOf(set, name).pokemontcg_id ?? "")?.[0] ?? [],
  );
  const id = majorityOf(linked)?.value ?? setIdOf(set.key);
  const inOrder = english.sort((a, b) => compareNames(a.name, b.name));
  const leads = groupByCard(set, inOrder).map(([file]) => ({
    file,
    card: file.card,
    links: linksOf(set, file.name),
  }));

  const cards = leads.map(({ file, card, links }) => {
    const filed = withoutPadding(printingOf(file.name));
    const number = deckNumber(card, file) ?? filed;
    const place = { id: links.pokemontcg_id ?? `${id}-${filed}`, number, era: set.info.era };
    return {
      printing: printingId(file, set.game),
      card: convertCard(card, links, place),
      spareId: `${id}-${withoutPadding(file.name)}`,
    };
  });

  const total = majorityOf(leads.flatMap(({ card }) => card.collector_number?.denominator ?? []))?.value;
  const day = paperReleaseOf(set)?.replaceAll("-", "/") ?? "";
  // That project keeps a set's pictures beside those of its cards.
  const scans = leads.flatMap(({ links }) => links.image_small ?? []);
  const folder = scans.map((scan) => scan.replace(/[^/]*$/, "")).find((it) => it.endsWith(`/${id}/`));
  const listing = {
    id,
    name: names[REPORT_LANGUAGE] ?? code ?? id,
    series: seriesOfId(id) ?? "Other",
    printedTotal: Number(total?.replace(/\D/g, "")) || cards.length,
    total: cards.length,
    legalities: {},
    // These promos have a code printed on them, which is not the online game's.
    ptcgoCode: code === "SVP" ? "PR-SV" : (code ?? undefined),
    releaseDate: day,
    updatedAt: day && `${day} 00:00:00`,
    images: { symbol: folder ? `${folder}symbol.png` : "", logo: folder ? `${folder}logo.png` : "" },
  };
  return { listing, cards };
}
