import { isAsImported } from "../../../../dataset/record.js";
import { addTo, groupBy, joinGroups, unique } from "../../../../util/collections.js";
import { lazy } from "../../../../util/memo.js";
import { count, quote } from "../../../../util/wording.js";
import type { DatasetRule } from "../../../rule.js";
import { tidy } from "../../tidy.js";
import { problemOf, relatedAt } from "../support/card-rule.js";
import type { CheckedCard } from "../support/checked-card.js";
import { canTell, comparableIn, printingsAmong, rereadRequest } from "../support/comparable.js";
import { betterTwins, slipKeys } from "../support/slips.js";

export const artistSpelling: DatasetRule<Map<string, string[]>> = {
  id: "artist-spelling",
  severity: "warning",
  scope: "dataset",
  doc: "An artist's name is not one slip away from a commoner name: a letter added, dropped, changed or swapped, or other capitals.",
  notesOn(set, evidence) {
    const idsByArtist = new Map<string, string[]>();
    for (const checked of comparableIn(set)) {
      if (!checked.card.artists || !canTell(checked, ["artists"], evidence)) continue;
      for (const name of unique(namesOn(checked))) addTo(idsByArtist, name, checked.file.id);
    }
    return idsByArtist;
  },
  check(sets) {
    const all = [...joinGroups(sets)];
    const keys = all.flatMap(([name]) => unique(slipKeys(name)));
    const namesByKey = groupBy(keys, (key) => key);
    const alike = all.filter(([name]) => slipKeys(name).some((key) => (namesByKey.get(key)?.length ?? 0) > 1));
    const suspects = alike.flatMap(([, ids]) => ids);
    return rereadRequest(suspects, (reread) => {
      const artists = alike.map(([name, ids]) => {
        const isImported = lazy(() => reread(ids).some(({ set, file }) => isAsImported(set, file, ["artists"])));
        return { name, ids, cards: printingsAmong(ids), isImported };
      });
      const slips = betterTwins(
        artists,
        // A year in a name, as of a yearly contest, is no slip.
        ({ name }) => slipKeys(name).map((key) => `${/\d{4}/.exec(name)?.[0] ?? ""} ${key}`),
        // Between two names that are as common, the one that was imported stands.
        (a, b) => b.cards - a.cards || Number(b.isImported()) - Number(a.isImported()),
      );
      return [...slips].flatMap(([{ name, ids, cards }, commoner]) => {
        const related = reread(commoner.ids.slice(0, 1)).map(({ file }) => relatedAt(file, ["artists", "list"]));
        return reread(ids).map((checked) =>
          problemOf(checked.file, {
            path: ["artists", "list", namesOn(checked).indexOf(name)],
            message: `The artist ${quote(name)} is on ${count(cards, "card")}, and ${quote(commoner.name)} on ${commoner.cards}.`,
            hint: "Check the spelling on the printed card, in both the credit and the list.",
            related,
          }),
        );
      });
    });
  },
};

function namesOn({ card }: CheckedCard): string[] {
  return card.artists?.list.map(tidy) ?? [];
}
