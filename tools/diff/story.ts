import { compareText, groupBy, unique, type NonEmpty } from "../dataset/collections.js";
import type { Difference } from "../dataset/format.js";
import { addressOf } from "../dataset/layout.js";
import { count, listOf, quote } from "../dataset/wording.js";
import type { CardRef, Comparison } from "./comparison.js";
import { showChange, type Literal } from "./values.js";

export type Story = Record<"removed" | "added" | "moved" | "changed", string[]>;

/** More printings than this that come to one set, or leave it, are counted rather than listed. */
const MOST_LISTED = 20;
/** An edit to more printings than this is one line. */
const MOST_ALIKE = 3;
const MOST_NAMES = 12;
/** BCP 47's tag for a file that holds them all. */
const SEVERAL_LANGUAGES = "mul";

type Edit = Difference & { card: CardRef };

/** A comparison as lines for people: one for each thing that was done, however many files that took. */
export function tell(comparison: Comparison, literal: Literal): Story {
  const setName = (key: string) => titled(key, comparison.sets.get(key)?.title, literal);

  function cameOrWent(cards: readonly CardRef[], otherSide: "before" | "after"): string[] {
    return [...groupBy(cards, ({ set }) => set)].flatMap(([key, inSet]) => {
      const others = comparison.sets.get(key)?.languages[otherSide] ?? [];
      if (others.length === 0) return `the set ${setName(key)}: ${tally(inSet, literal)}`;
      const printings = byPrinting(inSet);
      if (printings.length > MOST_LISTED) return `${setName(key)}: ${tally(inSet, literal)}`;
      return printings.map((variants) => subject(variants, literal));
    });
  }

  function moves(): string[] {
    const renamedSet = ({ from, to }: Comparison["moved"][number]) =>
      to.endsWith(`/${from.lang}/${from.name}`) ? `${from.set} ${addressOf(to).set}` : from.id;
    return [...groupBy(comparison.moved, renamedSet).values()].flatMap((group) => {
      const [{ from, to }] = group;
      return group.length > MOST_ALIKE
        ? `${count(group.length, "card")} from ${setName(from.set)} to ${literal(addressOf(to).set)}`
        : group.map((move) => `${subject([move.from], literal)} → ${literal(move.to)}`);
    });
  }

  function edits(): string[] {
    const all = comparison.changed.flatMap((card) => card.differences.map((difference) => ({ ...difference, card })));
    return groupAlike(all)
      .flatMap((alike) => {
        const printings = [...groupBy(alike, ({ card }) => card.printing).values()];
        return printings.length > MOST_ALIKE ? [alike] : printings;
      })
      .sort(([a], [b]) => compareText(a.card.printing, b.card.printing))
      .map((group) => editLine(group, setName(group[0].card.set), literal));
  }

  const facts = [...comparison.sets].flatMap(([key, set]) =>
    set.facts.map(({ path, before, after }) => {
      const field = path.length > 0 ? `${literal(path.join("."))} ` : "";
      return `the set ${setName(key)}: ${field}${showChange(before, after, literal)}`;
    }),
  );
  const redirects = (isLost: boolean) =>
    comparison.redirects
      .filter((redirect) => redirect.isLost === isLost)
      .map(({ from, before, after }) => {
        const targets = [before, after].map((id) => (id === null ? "(none)" : literal(id)));
        return `the redirect of ${literal(from)}${isLost ? "" : `: ${targets.join(" → ")}`}`;
      });
  return {
    removed: [...cameOrWent(comparison.removed, "after"), ...redirects(true)],
    added: cameOrWent(comparison.added, "before"),
    moved: moves(),
    changed: [...facts, ...edits(), ...redirects(false)],
  };
}

/** "3 cards added, 1 card changed". */
export function totalsOf({ added, removed, moved, changed }: Comparison): string {
  const totals = Object.entries({ added, removed, moved, changed })
    .filter(([, { length }]) => length > 0)
    .map(([verb, { length }]) => `${count(length, "card")} ${verb}`);
  return totals.join(", ") || "No card changed";
}

/** Groups the same edit within a set. Ids and links differ from card to card, so many of those count as one edit. */
function groupAlike(edits: readonly Edit[]): NonEmpty<Edit>[] {
  return [...groupBy(edits, ({ card, field }) => `${card.set} ${field}`).values()].flatMap((inField) => {
    const isSweeping = inField[0].isReference && unique(inField.map(({ card }) => card.printing)).length > MOST_ALIKE;
    return isSweeping ? [inField] : [...groupBy(inField, valuesOf).values()];
  });
}

function valuesOf({ before, after }: Edit): string {
  return JSON.stringify([before, after]);
}

function editLine(edits: NonEmpty<Edit>, setName: string, literal: Literal): string {
  const [first] = edits;
  const printings = byPrinting(unique(edits.map(({ card }) => card)));
  const [variants = [first.card]] = printings;
  const numbers = printings.map(([{ printing, set }]) => literal(printing.slice(set.length + 1)));
  const who =
    printings.length > 1
      ? `${setName}, ${count(printings.flat().length, "card")} (${listOf(numbers)})`
      : subject(variants, literal);
  if (first.path.length === 0) return `${who}: the file ${first.after === undefined ? "is" : "was"} unreadable`;

  const within = printings.length === 1 && leading(edits, ({ card }) => card.lang).within;
  const languages = unique(edits.flatMap(({ lang }) => (lang ? literal(lang) : [])));
  const place = [...(within ? [literal(within)] : []), ...languages];
  const field = `${literal(first.field)}${place.length > 0 ? ` in ${listOf(place, "and", MOST_NAMES)}` : ""}`;
  const isUniform = unique(edits.map(valuesOf)).length === 1;
  return `${who}: ${field}${isUniform ? "" : ", such as"} ${showChange(first.before, first.after, literal)}`;
}

function byPrinting(cards: readonly CardRef[]): NonEmpty<CardRef>[] {
  const sorted = cards.toSorted((a, b) => compareText(a.printing, b.printing));
  return [...groupBy(sorted, ({ printing }) => printing).values()];
}

/** Some variants of one printing, as in `sv1/025 "Name" (025 and 025_ph in en-US and fr-FR)`. */
function subject(variants: NonEmpty<CardRef>, literal: Literal): string {
  const { id, printing, title } = leading(variants, ({ lang }) => lang);
  if (variants.length === 1) return titled(id, title, literal);
  const [names, languages] = [unique(variants.map(({ name }) => name)), unique(variants.map(({ lang }) => lang))];
  const list = (items: string[]) => listOf(items.sort(compareText).map(literal), "and", MOST_NAMES);
  const which =
    names.length * languages.length === variants.length
      ? `${list(names)} in ${list(languages)}`
      : list(variants.map(({ lang, name }) => `${lang}/${name}`));
  return `${titled(printing, title, literal)} (${which})`;
}

/** The English one, since the report is in English. */
function leading<T>(items: NonEmpty<T>, languageOf: (item: T) => string): T {
  return items.find((item) => languageOf(item) === "en-US") ?? items[0];
}

function titled(id: string, title: string | undefined, literal: Literal): string {
  return title ? `${literal(id)} ${literal(quote(title))}` : literal(id);
}

/** "724 cards (362 in each of en-US and it-IT)". */
function tally(cards: NonEmpty<CardRef>, literal: Literal): string {
  const total = count(cards.length, "card");
  const [{ lang }] = cards;
  const languages = [...groupBy(cards, (card) => card.lang)];
  if (languages.length === 1) return lang === SEVERAL_LANGUAGES ? total : `${total} in ${literal(lang)}`;
  const shares = [...groupBy(languages, ([, { length }]) => length)].map(([share, alike]) => {
    const names = alike.map(([name]) => literal(name));
    return `${share} in ${names.length > 1 ? "each of " : ""}${listOf(names, "and", MOST_NAMES)}`;
  });
  return `${total} (${shares.join("; ")})`;
}
