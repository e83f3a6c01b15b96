import { printingNameOf } from "../../games/pokemon/names.js";
import { groupBy } from "../../util/collections.js";
import { lookOf, numberKey, pairCards, type Look } from "./looks.js";
import type { OfficialPrinting } from "./official.js";
import { bestWording, opinionOf, type Printing } from "./printing.js";
import { enumValueOf } from "./values.js";

/** One printing, as each source has it. `lead` gives the community's values and English. */
export interface Match {
  /** Of its files. */
  name: string;
  number: string;
  lead: Printing;
  pokemontcg?: Printing;
  tcgdex?: Printing;
  official?: OfficialPrinting;
}

export function lookOfPrinting(printing: Printing): Look {
  const names = Object.entries(printing.wordings).map(([lang, { name }]): [string, string | undefined] => [lang, name]);
  return lookOf([printing.number], names, opinionOf(printing));
}

function titleOf({ wordings }: Printing): string {
  return bestWording(wordings)?.name ?? "";
}

/** The printings of the community sources, each with what the other sources have of it. */
export function matchPrintings(
  pokemontcg: readonly Printing[],
  tcgdex: readonly Printing[],
  official: readonly OfficialPrinting[],
): Match[] {
  const seen = (printing: Printing) => ({ printing, ...lookOfPrinting(printing) });
  const [ours, theirs] = [withLettered(pokemontcg, tcgdex).map(seen), tcgdex.map(seen)];
  const pairs = pairCards(ours, theirs);
  const paired = new Set(pairs.values());
  const community = [
    ...ours.map((look) => {
      const other = pairs.get(look);
      const both = {
        numbers: [...look.numbers, ...(other?.numbers ?? [])],
        names: new Map([...(other?.names ?? []), ...look.names]),
      };
      return { sources: { pokemontcg: look.printing, tcgdex: other?.printing }, ...look, ...both };
    }),
    ...theirs.filter((look) => !paired.has(look)).map((look) => ({ sources: { tcgdex: look.printing }, ...look })),
  ];

  const officials = pairCards(community, official);
  const byNumber = groupBy(community, ({ printing }) => printingNameOf(printing.number).toLowerCase());
  const taken = new Set(official.map(({ name }) => name.toLowerCase()));
  function freeName(printing: Printing): string {
    const plain = printingNameOf(printing.number);
    const isShared = (byNumber.get(plain.toLowerCase())?.length ?? 0) > 1 || taken.has(plain.toLowerCase());
    const titled = isShared ? printingNameOf(printing.number, titleOf(printing)) : plain;
    let name = titled;
    for (let at = 2; taken.has(name.toLowerCase()); at++) name = `${titled}-${at}`;
    taken.add(name.toLowerCase());
    return name;
  }
  return community.map((look) => {
    const { printing: lead, sources } = look;
    const record = officials.get(look);
    return { name: record?.name ?? freeName(lead), number: lead.number, lead, official: record, ...sources };
  });
}

/** One card of pokemon-tcg-data can stand for two that were printed as 50a and 50b. */
function withLettered(pokemontcg: readonly Printing[], tcgdex: readonly Printing[]): Printing[] {
  const known = new Set(pokemontcg.map(({ number }) => numberKey(number)));
  const others = tcgdex.filter(({ number }) => !known.has(numberKey(number)) || /^\d+$/.test(number));
  const byDigits = groupBy(others, ({ number }) => numberKey(number).replace(/(?<=\d)[A-Z]$/, ""));
  return pokemontcg.flatMap((printing) => {
    const same = byDigits.get(numberKey(printing.number)) ?? [];
    const lettered = same.filter((other) => enumValueOf(titleOf(other)) === enumValueOf(titleOf(printing)));
    const isSplit = lettered.length > 1 && same.every(({ number }) => /\D$/.test(number));
    return isSplit ? lettered.map(({ number }) => ({ ...printing, number })) : printing;
  });
}
