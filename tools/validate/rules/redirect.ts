import type { Problem } from "../../dataset/finding.js";
import { addressOf, variantId, type Address } from "../../dataset/layout.js";
import { knownRedirects } from "../../dataset/redirects.js";
import type { DatasetRule } from "../../dataset/rule.js";

export const redirect: DatasetRule = {
  id: "redirect",
  severity: "error",
  scope: "dataset",
  doc: "A redirect leads from an id that no card has, straight to an id that a card has.",
  start(dataset) {
    const file = dataset.redirects;
    const redirects = knownRedirects(dataset);
    const mentioned = new Set([...redirects].flat());
    const [live, seen] = [new Set<string>(), new Set<string>()];

    function note(key: string, cards: readonly Address[]): void {
      seen.add(key);
      for (const id of cards.map(variantId)) if (mentioned.has(id)) live.add(id);
    }

    function check([from, to]: [string, string]): Problem[] {
      if (!file) return [];
      if (live.has(from)) {
        const message = `${from} is redirected, but a card has that id.`;
        return [{ ...file.at([from], "key"), message, hint: "Remove this redirect, or that card's file." }];
      }
      if (live.has(to)) return [];
      const next = redirects.get(to);
      const explanation =
        next !== undefined && live.has(next)
          ? { message: `${from} leads to ${to}, which is itself redirected.`, hint: `Point it straight at ${next}.` }
          : {
              message: `${from} leads to ${to}, but no card has that id.`,
              hint: "Point it at the card's file today, or remove it if the card was deleted.",
            };
      return [{ ...file.at([from]), ...explanation }];
    }

    return {
      add({ key, cards }) {
        note(key, cards);
      },
      finish() {
        // A run on some of the sets has not been shown the others.
        const keys = new Set([...mentioned].map((id) => addressOf(id).set));
        for (const key of dataset.keys)
          if (keys.has(key) && !seen.has(key)) note(key, dataset.outlineSet(key).addresses);
        return [...redirects].flatMap(check);
      },
    };
  },
};
