import { isAsImported } from "../../../../dataset/record.js";
import { addTo, groupBy, uniqueBy } from "../../../../util/collections.js";
import { count, quote } from "../../../../util/wording.js";
import type { DatasetRule, Problem } from "../../../rule.js";
import { isToday } from "../../eras.js";
import { fold } from "../../gameplay.js";
import { printingOf } from "../../names.js";
import { problemOf, relatedAt } from "../support/card-rule.js";
import type { CheckedCard } from "../support/checked-card.js";
import { alikeIn, printingsAmong, rereadRequest, type RereadChecked } from "../support/comparable.js";
import { namesOn, withoutMechanicHyphens } from "../support/names.js";
import { slipKeys } from "../support/slips.js";

/** What some foils have in the place of an English name. `at` counts as `namesOn` does. */
interface Rendering {
  ids: string[];
  at: number;
  /** Folded. It is absent where it is the English name itself. */
  translation?: string;
}

/** A card in a language other than English. Both lists are folded, and in the order of `namesOn`. */
type Translated = [ids: string[], scope: string, names: string[], inEnglish: string[]];

export const untranslatedName: DatasetRule<Translated[]> = {
  id: "untranslated-name",
  severity: "warning",
  scope: "dataset",
  doc: "A card does not keep an English name that at least as many cards of its language translate. The same holds for an attack or Ability, among cards of one name.",
  notesOn(set) {
    const byEnglish = groupBy(alikeIn(set), ([{ file }]) => file.lang === "en-US");
    const english = uniqueBy(byEnglish.get(true) ?? [], ([{ file }]) => printingOf(file.name));
    const originals = new Map(english.map(([checked]) => [printingOf(checked.file.name), foldedNames(checked)]));
    return (byEnglish.get(false) ?? []).map((foils): Translated => {
      const [checked] = foils;
      const names = foldedNames(checked);
      // Without an English card of its own, its name may still be one that other cards translate.
      const original = originals.get(printingOf(checked.file.name)) ?? names.slice(0, 1);
      const inEnglish = original.length === names.length ? original : original.slice(0, 1);
      return [
        foils.map(({ file }) => file.id),
        `${checked.file.lang} ${isToday(checked.background)}`,
        names,
        inEnglish,
      ];
    });
  },
  check(sets) {
    const cards = sets.flat();
    const kept = new Set(cards.flatMap(([, , names, inEnglish]) => inEnglish.filter((name, at) => name === names[at])));
    // By language and English name, with today's cards apart from older ones.
    const renderings = new Map<string, Rendering[]>();
    for (const [ids, scope, names, inEnglish] of cards) {
      inEnglish.forEach((name, at) => {
        if (!name || !kept.has(name)) return;
        // An attack's name counts only on cards of one name, since translators vary those.
        const key = [scope, ...(at > 0 ? inEnglish.slice(0, 1) : []), name].join("\n");
        addTo(renderings, key, { ids, at, translation: names[at] === name ? undefined : names[at] });
      });
    }
    const mixed = [...renderings].filter(
      ([, some]) => some.some((it) => it.translation === undefined) && some.some((it) => it.translation !== undefined),
    );
    return rereadRequest(
      mixed.flatMap(([, some]) => some.flatMap(({ ids }) => ids)),
      (reread) => mixed.flatMap(([key, some]) => keptInEnglish(key.split("\n").at(-1) ?? "", some, reread)),
    );
  },
};

/** The sources of older cards spell a mechanic or a gender in several ways, none of which is a translation. */
function foldedNames({ card, background }: CheckedCard): string[] {
  const plain = (name: string) =>
    isToday(background) ? name : name.replace(/-(?=ex$)/, " ").replace(/ ?[♂♀]| [MFW]$/i, "");
  return namesOn(card).map(({ name }) => fold(plain(withoutMechanicHyphens(name))));
}

function keptInEnglish(english: string, renderings: Rendering[], reread: RereadChecked): Problem[] {
  const byTranslation = groupBy(renderings, ({ translation }) => translation);
  const kept = byTranslation.get(undefined) ?? [];
  const votes = (some: Rendering[]) => printingsAmong(some.flatMap(({ ids }) => ids));
  const keeping = votes(kept);
  const slips = new Set(slipKeys(english));
  const [usual] = [...byTranslation]
    .flatMap(([translation, some]) => (translation === undefined ? [] : { translation, some, cards: votes(some) }))
    // One card against one, a name that is nearly the English one is more likely a slip.
    .filter(
      ({ translation, cards }) =>
        cards > keeping || (cards === keeping && !slipKeys(translation).some((it) => slips.has(it))),
    )
    .sort((a, b) => b.cards - a.cards);
  const namesIn = ({ ids, at }: Rendering) =>
    reread(ids).flatMap((checked) =>
      namesOn(checked.card)
        .slice(at, at + 1)
        .map((named) => ({ ...checked, ...named })),
    );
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
