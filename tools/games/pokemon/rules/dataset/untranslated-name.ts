import { isAsImported } from "../../../../dataset/record.js";
import { groupBy } from "../../../../util/collections.js";
import { hashOf } from "../../../../util/hash.js";
import { count, quote } from "../../../../util/wording.js";
import type { DatasetRule, Problem } from "../../../rule.js";
import { isToday } from "../../eras.js";
import { fold } from "../../gameplay.js";
import { printingOf } from "../../names.js";
import type { Variant } from "../../variant.js";
import { problemOf, relatedAt } from "../support/card-rule.js";
import { comparableWordings, printingsAmong, rereadRequest, type RereadVariants } from "../support/comparable.js";
import { namesOn, pathOfName, withoutMechanicHyphens } from "../support/names.js";
import { slipKeys } from "../support/slips.js";
import { idsOf, mixedGroups, tally, type Entry, type Tally } from "../support/tally.js";

/** The part of an entry is twice its name's position in `namesOn`, and one more on a card of today. */
const positionOf = ({ part }: Entry) => part >> 1;
const renderingOf = (entry: Entry) => foldName(entry.names[positionOf(entry)] ?? "", entry.part % 2 === 1);
const [KEPT, TRANSLATED] = [1, 2];

export const untranslatedName: DatasetRule<Tally> = {
  id: "untranslated-name",
  severity: "warning",
  scope: "dataset",
  doc: "A card does not keep an English name that at least as many cards of its language translate. The same holds for an attack or Ability, among cards of one name.",
  // By language and English name, with today's cards apart from older ones.
  notesOn(set) {
    const english = comparableWordings(set).flatMap(([first]) => (first.file.lang === "en-US" ? first : []));
    const originals = new Map(
      english.reverse().map((variant) => [printingOf(variant.file.name), foldedNames(variant)]),
    );
    return tally(set, ([variant], add) => {
      const { file, background } = variant;
      if (file.lang === "en-US") return;
      const [names, today] = [foldedNames(variant), Number(isToday(background))];
      // Without an English card of its own, its name may still be one that other cards translate.
      const original = originals.get(printingOf(file.name)) ?? names.slice(0, 1);
      const scope = hashOf(file.lang, today);
      for (const [at, name] of (original.length === names.length ? original : original.slice(0, 1)).entries()) {
        // An attack's name counts only on cards of one name, since translators vary those.
        const key = hashOf(name, at > 0 ? hashOf(original[0] ?? "", scope) : scope);
        if (name) add(key, names[at] === name ? KEPT : TRANSLATED, 2 * at + today);
      }
    });
  },
  check(tallies) {
    const groups = mixedGroups(tallies);
    return rereadRequest(idsOf(groups.flat()), (reread) => groups.flatMap((some) => keptInEnglish(some, reread)));
  },
};

function foldedNames({ card, background }: Variant): string[] {
  return namesOn(card).map((name) => foldName(name, isToday(background)));
}

/** The sources of older cards spell a mechanic or a gender in several ways, none of which is a translation. */
function foldName(name: string, isOfToday: boolean): string {
  const spaced = withoutMechanicHyphens(name);
  return fold(isOfToday ? spaced : spaced.replace(/-(?=ex$)/, " ").replace(/[♂♀]| [MFW]$/i, ""));
}

function keptInEnglish(renderings: Entry[], reread: RereadVariants): Problem[] {
  const byTranslation = groupBy(renderings, (it) => (it.value === KEPT ? undefined : renderingOf(it)));
  const kept = byTranslation.get(undefined) ?? [];
  const votes = (some: Entry[]) => printingsAmong(idsOf(some));
  const keeping = votes(kept);
  const slips = new Set(kept.slice(0, 1).map(renderingOf).flatMap(slipKeys));
  const [usual] = [...byTranslation]
    .flatMap(([translation, some]) => (translation === undefined ? [] : { translation, some, cards: votes(some) }))
    // One card against one, a name that is nearly the English one is more likely a slip.
    .filter(
      ({ translation, cards }) =>
        cards > keeping || (cards === keeping && !slipKeys(translation).some((it) => slips.has(it))),
    )
    .sort((a, b) => b.cards - a.cards);
  const namesIn = (entry: Entry) =>
    reread(entry.ids).map((variant) => {
      const at = positionOf(entry);
      return { ...variant, name: namesOn(variant.card)[at], path: pathOfName(variant.card, at) };
    });
  const [model] = usual ? namesIn(usual.some[0]) : [];
  if (!usual || !model) return [];
  const isTie = usual.cards === keeping;
  return kept
    .flatMap(namesIn)
    .filter(
      ({ set, file, path }) =>
        !(isTie && isAsImported(set, file, path) && !isAsImported(model.set, model.file, model.path)),
    )
    .map(({ file, path, name }) =>
      problemOf(file, {
        path,
        message: `${quote(name)} is the English name, which is ${quote(model.name)} on ${count(usual.cards, `other ${file.lang} card`)}.`,
        hint: `Copy it from the ${file.lang} card.`,
        related: [relatedAt(model.file, model.path)],
      }),
    );
}
