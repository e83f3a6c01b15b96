import { knownRedirects } from "../../../../dataset/redirects.js";
import type { FieldPath } from "../../../../util/json/value.js";
import { nearestWord, quote } from "../../../../util/wording.js";
import type { DatasetRule } from "../../../rule.js";
import { plainName } from "../../gameplay.js";
import { legalityNotes, type LegalityNotes } from "../../legality/notes.js";
import { printingFinder } from "../../legality/references.js";

export const legalityCard: DatasetRule<LegalityNotes> = {
  id: "legality-card",
  severity: "warning",
  scope: "dataset",
  doc: "The cards that a ban or a reprint exception in `legality.json` lists have the name that it gives. It may list cards that the dataset lacks, unless the id looks like a slip for one that it has.",
  notesOn: (set) => legalityNotes(set),
  check(sets, dataset) {
    const { legality: file } = dataset;
    if (!file?.value) return [];
    const find = printingFinder((key) => sets.find((set) => set.key === key), knownRedirects(dataset));

    function check({ name, cards }: { name: string; cards: string[] }, path: FieldPath) {
      const hasName = (id: string) => plainName(find(id)?.name ?? "") === plainName(name);
      return cards.flatMap((id, at) => {
        const place = [...path, "cards", at];
        const found = find(id);
        if (found) {
          if (found.name === undefined || hasName(id)) return [];
          const message = `${id} is ${quote(found.name)}, not ${quote(name)}.`;
          return { place, message, hint: "Correct the id or the name. The entry applies to the card with that id." };
        }
        const [key = "", number = ""] = id.split("/");
        const likely = sets.map((set) => set.key).filter((other) => hasName(`${other}/${number}`));
        const meant = nearestWord(key, likely);
        if (meant === undefined || cards.some((other) => find(other) === find(`${meant}/${number}`))) return [];
        return {
          place,
          message: `There is no ${id}.`,
          hint: `${quote(name)} is ${meant}/${number}. Did you mean that?`,
        };
      });
    }

    const { formats, reprintExceptions = [] } = file.value;
    return [
      ...Object.entries(formats).flatMap(([id, { bans = [] }]) =>
        bans.flatMap((ban, at) => check(ban, ["formats", id, "bans", at])),
      ),
      ...reprintExceptions.flatMap((exception, at) => check(exception, ["reprintExceptions", at])),
    ].map(({ place, ...explanation }) => ({ ...file.at(place), ...explanation }));
  },
};
