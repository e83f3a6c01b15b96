import { addressOf } from "../../../dataset/layout.js";
import { looseName } from "../../../dataset/loose-name.js";
import type { RedirectMap } from "../../../dataset/redirects.js";
import { cached } from "../../../util/memo.js";
import { printingOf } from "../names.js";
import type { LegalityNotes, PrintingNotes } from "./notes.js";

export type SetOf = (key: string) => LegalityNotes | undefined;
export type FindPrinting = (id: string) => PrintingNotes | undefined;

/** Finds the printing that `legality.json` means, also without its zeros or after a move, so that no ban lapses unseen. */
export function printingFinder(setOf: SetOf, redirects: RedirectMap): FindPrinting {
  const namesIn = cached(({ printings }: LegalityNotes) => new Map(printings.map((it) => [loose(it.id), it])));
  function find(looseId: string) {
    const set = setOf(addressOf(looseId).set);
    return set && namesIn(set).get(looseId);
  }
  const moves = new Map([...redirects].map(([from, to]) => [printingIn(from), printingIn(to)]));
  return (id) => find(loose(id)) ?? find(moves.get(loose(id)) ?? "");
}

function loose(printingId: string): string {
  return printingId.replace(/(?<=\/).*/, looseName);
}

function printingIn(variantId: string): string {
  const { set, name } = addressOf(variantId);
  return loose(`${set}/${printingOf(name)}`);
}
