import type { CardFile, SetFolder } from "../../dataset/dataset.js";
import { cardPath, isPortableName, variantId } from "../../dataset/layout.js";
import { cardKey } from "../../dataset/record.js";
import type { SetInfo } from "../../generated/dataset.js";
import { pokemon } from "../../games/pokemon/index.js";
import { groupBy, unique } from "../../util/collections.js";
import { START } from "../../util/problem.js";
import { quote } from "../../util/wording.js";
import type { CombinedPrinting } from "./combine.js";
import { COMMUNITY_SOURCES } from "./printing.js";

type Card = CombinedPrinting["cards"][number];

export interface IncompleteCard {
  set: string;
  /** Absent for a file that holds a whole set. */
  printing?: string;
  /** Its ids in the sources, as far as they could be read. */
  ids: string[];
  /** The languages that are left out, if others are written. */
  languages?: string[];
  reason: string;
}

/** An import names the files itself. */
const RULES = pokemon.rules.flatMap((rule) =>
  rule.scope === "file" && rule.severity === "error" && rule.id !== "path" ? rule : [],
);

/** Keeps the languages of a printing that would pass `validate` in a set with these facts, and says why the others are left out. */
export function soundCards(
  key: string,
  facts: Partial<SetInfo>,
  { match, cards: given, lacking: unworded }: CombinedPrinting,
): { cards: Card[]; incomplete: IncompleteCard[] } {
  const last = new Map(given.map((card) => [cardKey({ set: key, ...card }), { origin: "community" } as const]));
  const set: SetFolder = {
    key,
    game: pokemon,
    info: { format: pokemon.id, ...facts },
    infoFile: undefined,
    linksFile: () => undefined,
    records: () => ({ last, next: undefined, files: [], isFormat1: false }),
    recordPaths: [],
    snapshotFiles: () => [],
  };
  const lacking = [...unworded];
  const cards = [...groupBy(given, ({ lang }) => lang)].flatMap(([lang, variants]) => {
    const reason = firstError(set, variants);
    if (reason !== undefined) lacking.push({ lang, reason });
    return reason === undefined ? variants : [];
  });
  const incomplete = [...groupBy(lacking, ({ reason }) => reason)].map(([reason, same]) => ({
    set: key,
    printing: match.name,
    ids: unique(COMMUNITY_SOURCES.flatMap((source) => match[source]?.id ?? [])),
    // A printing that has no language left is left out whole.
    ...((match.official ?? cards.length > 0) && { languages: same.map(({ lang }) => lang).sort() }),
    reason,
  }));
  return { cards, incomplete };
}

function firstError(set: SetFolder, variants: readonly Card[]): string | undefined {
  for (const [at, { lang, name, card }] of variants.entries()) {
    if (!isPortableName(name)) return `No file can be named ${quote(name)}.`;
    const address = { set: set.key, lang, name };
    const path = cardPath(address, pokemon.files.extension);
    // Only a finding's message is wanted, so the card need not be printed to find its place.
    const unprinted = { path, text: "", value: card, problems: [], at: () => ({ file: path, ...START }) };
    const file: CardFile = Object.assign(unprinted, address, { id: variantId(address) });
    for (const rule of RULES) {
      if (at > 0 && rule.ignoresFinish) continue;
      const [problem] = rule.check(card, file, set);
      if (problem) return `The sources do not give enough for a valid card. ${problem.message}`;
    }
  }
  return undefined;
}
