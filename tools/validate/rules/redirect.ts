import { addressOf, variantId } from "../../dataset/layout.js";
import { knownRedirects } from "../../dataset/redirects.js";
import type { Problem } from "../../util/problem.js";
import type { DatasetRule } from "../../games/rule.js";

const UNFINISHED = "If a move or a merge of duplicates was cut short, run it again. Otherwise";

export const redirect: DatasetRule<{ key: string; ids: string[] }> = {
  id: "redirect",
  severity: "error",
  scope: "dataset",
  doc: "A redirect leads from an id that no card has, straight to an id that a card has.",
  notesOn: ({ key, cards }, _evidence, { redirects }) => ({ key, ids: redirects ? cards.map(({ id }) => id) : [] }),
  start(dataset) {
    const file = dataset.redirects;
    const redirects = knownRedirects(dataset);
    const mentioned = new Set([...redirects].flat());
    const [live, seen] = [new Set<string>(), new Set<string>()];

    function add({ key, ids }: { key: string; ids: string[] }): void {
      seen.add(key);
      for (const id of ids) if (mentioned.has(id)) live.add(id);
    }

    function check([from, to]: [string, string]): Problem[] {
      if (!file) return [];
      if (live.has(from)) {
        const message = `${from} is redirected, but a card has that id.`;
        return [
          { ...file.at([from], "key"), message, hint: `${UNFINISHED} remove this redirect, or that card's file.` },
        ];
      }
      if (live.has(to)) return [];
      const next = redirects.get(to);
      const explanation =
        next !== undefined && live.has(next)
          ? { message: `${from} leads to ${to}, which is itself redirected.`, hint: `Point it straight at ${next}.` }
          : {
              message: `${from} leads to ${to}, but no card has that id.`,
              hint: `${UNFINISHED} point it at the card's file today, or remove it if the card was deleted.`,
            };
      return [{ ...file.at([from]), ...explanation }];
    }

    return {
      add,
      finish() {
        // A run on some of the sets has not been shown the others.
        const keys = new Set([...mentioned].map((id) => addressOf(id).set));
        for (const key of dataset.keys.filter((it) => keys.has(it) && !seen.has(it))) {
          add({ key, ids: dataset.outlineSet(key).addresses.map(variantId) });
        }
        return [...redirects].flatMap(check);
      },
    };
  },
};
