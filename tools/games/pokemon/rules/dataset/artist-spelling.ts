import { isAsImported } from "../../../../dataset/record.js";
import { pack, unpack, type Packed } from "../../../../io/packed.js";
import { addTo, groupBy, unique } from "../../../../util/collections.js";
import { cached, lazy } from "../../../../util/memo.js";
import { count, quote } from "../../../../util/wording.js";
import type { DatasetRule } from "../../../rule.js";
import { tidy } from "../../tidy.js";
import type { Variant } from "../../variant.js";
import { problemOf, relatedAt } from "../support/card-rule.js";
import { canTell, comparableWordings, printingsAmong, rereadRequest } from "../support/comparable.js";
import { betterTwins, slipKeys } from "../support/slips.js";

/** The names in a set, and the ids of the cards that have each. Few of those are ever needed. */
interface Credits {
  names: string[];
  ids: Packed<Map<string, string[]>>;
}

export const artistSpelling: DatasetRule<Credits> = {
  id: "artist-spelling",
  severity: "warning",
  scope: "dataset",
  doc: "An artist's name is not one slip away from a commoner name: a letter added, dropped, changed or swapped, or other capitals.",
  notesOn(set, evidence) {
    const idsByArtist = new Map<string, string[]>();
    for (const wording of comparableWordings(set)) {
      const known = wording.filter((variant) => canTell(variant, ["artists"], evidence));
      for (const name of unique(namesOn(wording[0]))) for (const { file } of known) addTo(idsByArtist, name, file.id);
    }
    return { names: [...idsByArtist.keys()], ids: pack(idsByArtist) };
  },
  check(sets) {
    const all = unique(sets.flatMap(({ names }) => names));
    const keys = all.flatMap((name) => unique(slipKeys(name)));
    const namesByKey = groupBy(keys, (key) => key);
    const idsIn = cached(({ ids }: Credits) => unpack(ids));
    const alike = all
      .filter((name) => slipKeys(name).some((key) => (namesByKey.get(key)?.length ?? 0) > 1))
      .map((name) => [name, sets.flatMap((set) => (set.names.includes(name) && idsIn(set).get(name)) || [])] as const);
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
        return reread(ids).map((variant) =>
          problemOf(variant.file, {
            path: ["artists", "list", namesOn(variant).indexOf(name)],
            message: `The artist ${quote(name)} is on ${count(cards, "card")}, and ${quote(commoner.name)} on ${commoner.cards}.`,
            hint: "Check the spelling on the printed card, in both the credit and the list.",
            related,
          }),
        );
      });
    });
  },
};

function namesOn({ card }: Variant): string[] {
  return card.artists?.list.map(tidy) ?? [];
}
