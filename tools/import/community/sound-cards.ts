import type { CardFile, SetFolder } from "../../dataset/dataset.js";
import { cardPath, isPortableName, variantId } from "../../dataset/layout.js";
import type { Game } from "../../games/game.js";
import { COMMUNITY_SOURCES, type CombinedPrinting } from "../../sources/community/index.js";
import { groupBy, unique } from "../../util/collections.js";
import { START } from "../../util/problem.js";
import { quote } from "../../util/wording.js";
import type { IncompleteCard } from "../report.js";

type Card = CombinedPrinting["cards"][number];

/** Keeps the languages of a printing that are wanted and would pass `validate`, and says why the others are left out. */
export function soundCards(
  set: SetFolder & { game: Game },
  printing: CombinedPrinting,
  isWanted: (lang: string) => boolean,
): { cards: Card[]; incomplete: IncompleteCard[] } {
  const lacking = printing.lacking.filter(({ lang }) => isWanted(lang));
  const cards = [...groupBy(printing.cards, ({ lang }) => lang)].flatMap(([lang, variants]) => {
    if (!isWanted(lang)) return [];
    const reason = firstError(set, variants);
    if (reason !== undefined) lacking.push({ lang, reason });
    return reason === undefined ? variants : [];
  });
  const incomplete = [...groupBy(lacking, ({ reason }) => reason)].map(([reason, same]) => ({
    set: set.key,
    printing: printing.name,
    ids: unique(COMMUNITY_SOURCES.flatMap((source) => printing.links[`${source}_id`] ?? [])),
    // A printing that has no language left is left out whole.
    ...(cards.length > 0 && { languages: same.map(({ lang }) => lang).sort() }),
    reason,
  }));
  return { cards, incomplete };
}

function firstError(set: SetFolder & { game: Game }, variants: readonly Card[]): string | undefined {
  const { game, key } = set;
  const rules = game.rules.flatMap((rule) => (rule.scope === "file" && rule.severity === "error" ? rule : []));
  for (const [at, { lang, name, card }] of variants.entries()) {
    if (!isPortableName(name)) return `No file can be named ${quote(name)}.`;
    const address = { set: key, lang, name };
    const path = cardPath(address, game.files.extension);
    // Only a finding's message is wanted, so the card need not be printed to find its place.
    const unprinted = { path, text: "", value: card, problems: [], at: () => ({ file: path, ...START }) };
    const file: CardFile = Object.assign(unprinted, address, { id: variantId(address) });
    for (const rule of rules.filter(({ ignoresFinish }) => at === 0 || !ignoresFinish)) {
      const [problem] = rule.check(file.value, file, set);
      if (problem) return `The sources do not give enough for a valid card. ${problem.message}`;
    }
  }
  return undefined;
}
