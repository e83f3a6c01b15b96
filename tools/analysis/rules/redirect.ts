import { knownRedirects, liveIds } from "../../dataset/redirects.js";
import type { DatasetRule } from "../../games/rule.js";

const UNFINISHED = "If a move or a merge of duplicates was cut short, run it again. Otherwise";

export const redirect: DatasetRule = {
  id: "redirect",
  severity: "error",
  scope: "dataset",
  doc: "A redirect leads from an id that no card has, straight to an id that a card has.",
  check(_notes, dataset) {
    const file = dataset.redirects;
    if (!file) return [];
    const redirects = knownRedirects(dataset);
    const live = liveIds(dataset, [...redirects].flat());
    return [...redirects].flatMap(([from, to]) => {
      if (live.has(from)) {
        const message = `${from} is redirected, but a card has that id.`;
        return { ...file.at([from], "key"), message, hint: `${UNFINISHED} remove this redirect, or that card's file.` };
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
      return { ...file.at([from]), ...explanation };
    });
  },
};
