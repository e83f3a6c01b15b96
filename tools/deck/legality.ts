import { FEATURE_NAMES } from "../games/pokemon/deck/rules.js";
import type { DeckProblem, DeckSlot } from "../games/pokemon/deck/slots.js";
import { signsIn } from "../games/pokemon/deck/words.js";
import type { DeckCard, DeckFormat, DeckPeriod } from "../generated/dataset.js";
import { inForceOn, isWithin } from "../util/days.js";
import { fold } from "../util/fold.js";
import { textAt } from "../util/json/value.js";
import { preferred, type ResolveContext } from "./resolve.js";

/** A format on a day that its seasons cover. */
export interface Occasion {
  format: DeckFormat;
  on: string;
}

const BARRED = {
  unofficial: "its set is not an official one",
  undated: "its set has no release date here",
  "not-a-deck-card": "it exists only oversized or with another back",
  excluded: "it is not for tournaments",
};

export function periodOn(card: DeckCard, { format, on }: Occasion): DeckPeriod | undefined {
  return card.legality.find((it) => it.format === format.id && isWithin(on, it.from, it.until));
}

export function legalityProblems<Card extends DeckCard>(
  slots: readonly DeckSlot<Card>[],
  occasion: Occasion,
  context: ResolveContext<Card>,
): DeckProblem[] {
  const { format, on } = occasion;
  return slots.flatMap(({ card, choices, line }) => {
    // Any printing of a Basic Energy stands for the others.
    if (!card || (card.energy === undefined ? [card] : choices).some(context.isLegal)) return [];
    const title = `${card.name} ${card.listing}`;
    const ban = periodOn(card, occasion);
    if (ban) {
      const span = ban.until === undefined ? `since ${ban.from}` : `from ${ban.from} until ${ban.until}`;
      return {
        rule: "banned",
        line,
        message: `${title} is banned in ${format.name} ${span}.${adviceOn(card, context)}`,
      };
    }
    const message = `${title} is not legal in ${format.name} on ${on}: ${causeOf(card, occasion)}.`;
    return { rule: "not-legal", line, message: message + adviceOn(card, context) };
  });
}

function causeOf(card: DeckCard, { format, on }: Occasion): string {
  const barred = textAt(BARRED, card.barred ?? "");
  if (barred) return barred;
  const periods = card.legality.filter((it) => it.format === format.id && it.status === "legal");
  const ended = periods.findLast(({ from }) => from <= on)?.until;
  const next = periods.find(({ from }) => from > on)?.from;
  if (next !== undefined && ended === undefined) return `it is legal only from ${next}`;

  const { without = [], lowestMark } = inForceOn(on, format.seasons) ?? {};
  const feature = without.find((it) => card.features?.includes(it));
  if (feature) return `it has ${textAt(FEATURE_NAMES, feature) ?? feature}`;
  const mark = lowestMark === undefined ? undefined : markAgainst(card, lowestMark);
  if (ended !== undefined) return `it left on ${ended}${mark === undefined ? "" : `, as ${mark}`}`;
  if (card.released !== undefined && card.released > on) return `its set came out on ${card.released}`;
  if (mark === undefined) return "the format allows neither it nor a reprint of it";
  return card.mark === undefined ? `${mark}, and the format allows neither its set nor a reprint` : mark;
}

function markAgainst({ mark }: DeckCard, lowestMark: string): string | undefined {
  if (mark === undefined) return "it has no regulation mark";
  return mark < lowestMark ? `its regulation mark is ${mark}, where ${lowestMark} or later is needed` : undefined;
}

function adviceOn<Card extends DeckCard>(card: Card, context: ResolveContext<Card>): string {
  const [name, signs] = [fold(card.name), signsIn(card.name)];
  const namesakes = context.index.withName(name).filter((it) => fold(it.name) === name);
  const legal = preferred(namesakes, context).filter((it) => context.isLegal(it) && signsIn(it.name) === signs);
  const reprint = legal.find(({ group }) => group === card.group);
  if (reprint) return ` ${reprint.listing} plays the same and is legal.`;
  return legal[0] ? ` ${legal[0].listing} has that name and is legal, but plays differently.` : "";
}
