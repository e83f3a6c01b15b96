// The card files that some plans write and remove, and the redirects that go with that.

import { addressOf, cardPath, variantId } from "../dataset/layout.js";
import { fileMove, type Change } from "../io/write.js";
import { nearestTo, type Outcome, type PlanContext, type PrintingPlan } from "./outcome.js";

export type CardChanges = ReturnType<typeof cardChanges>;

export function cardChanges({ game: { files, identity }, redirects }: PlanContext, plans: readonly PrintingPlan[]) {
  const outcomes = plans.flatMap((plan) => plan.outcomes).filter(({ value }) => value);
  const written = new Map<Outcome, unknown>();
  const writes = outcomes.flatMap((outcome): Change[] => {
    const { home, at, value, from } = outcome;
    const file = from.find((it) => it.file?.id.toLowerCase() === variantId(at).toLowerCase())?.file;
    const isInPlace = file?.id === variantId(at);
    if (isInPlace && value === from[0]?.value) return [];
    const card = identity.relocate(value, home, at);
    const [path, text] = [cardPath(at, files.extension), files.print(card)];
    if (isInPlace && (text === file.text || text === files.print(file.value))) return [];
    written.set(outcome, card);
    return file && !isInPlace ? fileMove(file.path, path, text) : [[path, text]];
  });

  const moves = plans
    .flatMap((plan) => [
      ...plan.outcomes.flatMap(({ at, from }) => from.map(({ file }) => ({ file, at }))),
      ...plan.retired.map((card) => ({ file: card.file, at: nearestTo(card, plan.outcomes)?.at })),
    ])
    .flatMap(({ file, at }) =>
      file && at && file.id !== variantId(at) ? { from: file.id, to: variantId(at), file } : [],
    );
  const taken = new Set(moves.length > 0 ? outcomes.map(({ at }) => variantId(at).toLowerCase()) : []);
  const removals = moves.flatMap(({ from, file }): Change[] =>
    taken.has(from.toLowerCase()) ? [] : [[file.path, undefined]],
  );

  const targets = new Map<string, string | undefined>();
  // This is how the next import of a set finds those of its cards that a person has moved to another.
  for (const { home, at } of outcomes) if (home.set !== at.set) targets.set(variantId(home), variantId(at));
  // An id that led to another language, for want of its own, goes back to that when it arrives.
  const added = new Set([...written.keys()].flatMap(({ at, from }) => (from.length === 0 ? variantId(at) : [])));
  const movedTo = new Map(moves.map(({ from, to }) => [from, to]));
  for (const [from, to] of added.size > 0 ? redirects : []) {
    const own = variantId({ ...addressOf(movedTo.get(to) ?? to), lang: addressOf(from).lang });
    if (added.has(own)) targets.set(from, own);
  }
  for (const { from, to } of moves) targets.set(from, to);
  for (const { at } of outcomes) targets.set(variantId(at), undefined);
  return {
    written,
    writes,
    moves,
    removals,
    redirects: new Map([...targets].filter(([id, to]) => redirects.get(id) !== to)),
  };
}
