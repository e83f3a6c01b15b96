import type { Disagreement } from "../../generated/dataset.js";
import type { RawCard } from "../../games/pokemon/card.js";
import { ATTACK_COUNT } from "../../games/pokemon/compared-values.js";
import { comparedIn } from "./printing.js";
import { enumValueOf } from "./values.js";

/** The fields in which some cards contradict each other. The first is the one that our files have their values from. */
export function disagreementsAmong(cards: (readonly [source: string, RawCard])[]): Disagreement[] {
  const opinions = cards.map(([source, card]) => ({ source, values: comparedIn(card) }));
  const attackCount = ({ values }: (typeof opinions)[number]) => values.get(ATTACK_COUNT)?.value;
  const [first] = opinions;
  if (!first) return [];
  return [...first.values.keys()].flatMap((field) => {
    const ours = first.values.get(field)?.value ?? "";
    if (opinions.every(({ values }) => (values.get(field)?.value ?? ours) === ours)) return [];
    // With an attack more or less, the second of one source is not the second of another.
    const comparable = opinions.filter((it) => !field.startsWith("attack ") || attackCount(it) === attackCount(first));
    const given = comparable.flatMap(({ source, values }) => {
      const value = values.get(field)?.value;
      // Hundreds of TCGdex's attacks have their damage as a number, which leaves no room for its sign.
      const lacksSign = source === "tcgdex" && value !== ours && value === ours.replace(/[×+?-]$/, "");
      return value === undefined || lacksSign ? [] : [[source, value] as const];
    });
    const isSame = field === "artist" ? isSameCredit : (a: string, b: string) => a === b;
    const agree = given.every(([, a]) => given.every(([, b]) => isSame(a, b)));
    return agree ? [] : { field, values: Object.fromEntries(given) };
  });
}

/** Letter case, accents, spaces and the order of names do not count, and a credit that names fewer people is a gap. */
function isSameCredit(a: string, b: string): boolean {
  const [ours = [], theirs = []] = [a, b].map((credit) => enumValueOf(credit).split("_"));
  const isWithin = (words: string[], others: string[]) => words.every((word) => others.join("").includes(word));
  return isWithin(ours, theirs) || isWithin(theirs, ours);
}
