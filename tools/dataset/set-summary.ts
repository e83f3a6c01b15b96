import type { SetInfo, SetSummary } from "../generated/dataset.js";
import { groupBy, sortedRecord, unique } from "../util/collections.js";
import { cached } from "../util/memo.js";
import type { CardSet } from "./dataset.js";
import { keysOf } from "./redirects.js";
import { holdsId } from "./stored-game.js";

export const summarize = cached((set: CardSet): SetSummary => {
  const { game, key, info, cards } = set;
  const values = cards.map(({ value }) => value).filter((value) => value !== undefined);
  // The community sources' icons are made up, so they have no say beside the official export's.
  const official = info.sources ? values.filter((card) => holdsId(game, card)) : [];
  const printed = game.identity.printedCode?.(key, official.length > 0 ? official : values);
  const code = info.code ?? printed ?? null;
  return {
    format: game.id,
    ...(info.dialect ? { dialect: info.dialect } : {}),
    ...(info.era ? { era: info.era } : {}),
    names: sortedRecord(Object.entries(info.names ?? {})),
    code,
    aliases: unique([...(info.aliases ?? []), ...(printed ? [printed] : [])]).filter((alias) => alias !== code),
    releaseDate: info.releaseDate ?? null,
    official: info.official ?? false,
    languages: sortedRecord([...groupBy(cards, ({ lang }) => lang)].map(([lang, files]) => [lang, files.length])),
  };
});

/** All that a person or a deck list may call the set: its code, its aliases and its keys. */
export function codesOf(set: CardSet): string[] {
  const { code, aliases } = summarize(set);
  return [...(code ? [code] : []), ...aliases, ...keysOf(set)];
}

/** The English name, since reports are in English, or else the first. */
export function titleOfSet({ names = {} }: Pick<SetInfo, "names">): string | undefined {
  return names["en-US"] ?? names[Object.keys(names).sort()[0] ?? ""];
}
