import { distance } from "fastest-levenshtein";
import { addAll, addTo, unique } from "../../../../dataset/collections.js";
import { addressOf } from "../../../../dataset/layout.js";
import type { DatasetRule } from "../../../../dataset/rule.js";
import { isAsImported } from "../../../../dataset/upstream-record.js";
import { count, isSwapOf, quote } from "../../../../dataset/wording.js";
import { printingOf } from "../../names.js";
import { tidy } from "../../tidy.js";
import { problemOf, relatedAt } from "../support/card-rule.js";
import { canTell, recaller, witnessesIn, type Witness } from "../support/witness.js";

/** Shorter pen names are often one letter apart by chance. */
const SHORTEST = 4;

export const artistSpelling: DatasetRule<Map<string, string[]>> = {
  id: "artist-spelling",
  severity: "warning",
  scope: "dataset",
  doc: "An artist's name is not one slip away from a commoner name: a letter added, dropped, changed or swapped, or other capitals.",
  notesOn(set, evidence) {
    const idsByArtist = new Map<string, string[]>();
    for (const witness of witnessesIn(set)) {
      if (!witness.card.artists || !canTell(witness, ["artists"], evidence)) continue;
      for (const name of unique(namesOn(witness))) addTo(idsByArtist, name, witness.file.id);
    }
    return idsByArtist;
  },
  start(dataset) {
    const idsByArtist = new Map<string, string[]>();
    return {
      add(notes) {
        addAll(idsByArtist, notes);
      },
      finish() {
        const recall = recaller(dataset);
        // Between two names that are as common, the one that was imported stands.
        const isImported = (ids: string[]) => recall(ids).some(({ set, file }) => isAsImported(set, file, ["artists"]));
        const artists = [...idsByArtist]
          .map(([name, ids]) => ({ name, ids, cards: printingsAmong(ids) }))
          .sort((a, b) => b.cards - a.cards);
        return artists.flatMap(({ name, ids, cards }) => {
          const commoner = artists.find(
            (other) =>
              other.cards >= cards &&
              other.name !== name &&
              isOneSlipApart(name, other.name) &&
              (other.cards > cards || (isImported(other.ids) && !isImported(ids))),
          );
          if (!commoner) return [];
          const related = recall(commoner.ids.slice(0, 1)).map(({ file }) => relatedAt(file, ["artists", "list"]));
          return recall(ids).map((witness) =>
            problemOf(witness.file, {
              path: ["artists", "list", namesOn(witness).indexOf(name)],
              message: `The artist ${quote(name)} is on ${count(cards, "card")}, and ${quote(commoner.name)} on ${commoner.cards}.`,
              hint: "Check the spelling on the printed card, in both the credit and the list.",
              related,
            }),
          );
        });
      },
    };
  },
};

function namesOn({ card }: Witness): string[] {
  return card.artists?.list.map(tidy) ?? [];
}

function printingsAmong(ids: string[]): number {
  return unique(ids.map(addressOf).map(({ set, name }) => `${set} ${printingOf(name)}`)).length;
}

function isOneSlipApart(a: string, b: string): boolean {
  if (Math.abs(a.length - b.length) > 1) return false;
  if (a.toLowerCase() === b.toLowerCase()) return true;
  if (Math.max(a.length, b.length) < SHORTEST) return false;
  return distance(a, b) === 1 || isSwapOf(a, b);
}
