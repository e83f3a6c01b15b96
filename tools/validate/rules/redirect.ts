import type { Problem } from "../../dataset/finding.js";
import type { DatasetRule } from "../../dataset/rule.js";

export const redirect: DatasetRule = {
  id: "redirect",
  severity: "error",
  scope: "dataset",
  doc: "A redirect leads from an id that no card has, straight to an id that a card has.",
  start({ redirects: file }) {
    const redirects = new Map(Object.entries(file?.value ?? {}));
    const mentioned = new Set([...redirects].flat());
    const live = new Set<string>();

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
          : { message: `${from} leads to ${to}, but no card has that id.`, hint: "Point it at the card's file today." };
      return [{ ...file.at([from]), ...explanation }];
    }

    return {
      add(set) {
        for (const { id } of set.cards) if (mentioned.has(id)) live.add(id);
      },
      finish: () => [...redirects].flatMap(check),
    };
  },
};
