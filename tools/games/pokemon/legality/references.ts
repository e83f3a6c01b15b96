import { addressOf } from "../../../dataset/layout.js";
import { looseName } from "../../../dataset/loose-name.js";
import type { RedirectMap } from "../../../dataset/redirects.js";
import { printingOf } from "../names.js";
import type { PrintingNotes, LegalityNotes } from "./notes.js";

export type FindPrinting = (id: string) => PrintingNotes | undefined;

/** Finds the printing that `legality.json` means, also without its zeros or after a move, so that no ban lapses unseen. */
export function printingFinder(sets: readonly LegalityNotes[], redirects: RedirectMap): FindPrinting {
  const byId = new Map(sets.flatMap(({ printings }) => printings).map((printing) => [loose(printing.id), printing]));
  const moves = new Map([...redirects].map(([from, to]) => [printingIn(from), printingIn(to)]));
  return (id) => byId.get(loose(id)) ?? byId.get(moves.get(loose(id)) ?? "");
}

function loose(printingId: string): string {
  return printingId.replace(/(?<=\/).*/, looseName);
}

function printingIn(variantId: string): string {
  const { set, name } = addressOf(variantId);
  return loose(`${set}/${printingOf(name)}`);
}
