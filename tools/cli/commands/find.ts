import type { Command } from "commander";
import { preferring, REPORT_LANGUAGE } from "../../dataset/report-language.js";
import type { FindReport } from "../../lookup/find.js";
import type { FoundCard } from "../../lookup/search-entries.js";
import { groupBy } from "../../util/collections.js";
import { count } from "../../util/wording.js";
import { conclude, reportingCommand, type CommonFlags } from "../command.js";
import { load } from "../load.js";
import { listOption } from "../options.js";
import { tableLines } from "../output/lines.js";
import { spaced, styled, type Line } from "../output/style.js";

export function addFind(program: Command): void {
  reportingCommand(program, "find", "look a card up by its name, its number or a line of a deck list")
    .argument("<query...>", 'such as "salameche", "MEW 25" or "4 Pikachu MEW 25 PH"')
    .addOption(listOption("--lang <languages>", 'only cards in these languages, such as "en-US,it"'))
    .action(async (words: string[], _flags: unknown, command: Command) => {
      const flags = command.optsWithGlobals<CommonFlags & { lang?: string[] }>();
      const { findCards } = load("../lookup/find.js");
      const report = await findCards({ ...flags, query: words.join(" ") });
      conclude(flags, report, () => reportLines(report), report.cards.length === 0);
    });
}

/** "Pikachu  MEW 25  Scarlet & Violet—151". */
export function headingOf({ name, printing, deckListing, setName }: FoundCard): Line {
  return spaced(
    styled("bold", name || printing),
    ...[deckListing, setName && styled("dim", setName)].flatMap((it) => it || []),
  );
}

function reportLines({ cards, notes }: FindReport): Line[] {
  const printings = [...groupBy(cards, ({ printing }) => printing).values()];
  return [
    ...printings.flatMap((variants) => {
      const lead = preferring(variants, REPORT_LANGUAGE);
      const remarks = ({ name, foil }: FoundCard) => [name === lead.name ? "" : name, foil].filter(Boolean).join(", ");
      return [
        headingOf(lead),
        ...tableLines(
          variants.map((card) => [card.id, styled("dim", card.file), remarks(card)]),
          "  ",
        ),
        "",
      ];
    }),
    ...notes.map((note) => styled("yellow", note)),
    ...(cards.length > 0 ? [`Found ${count(printings.length, "card")} in ${count(cards.length, "file")}.`] : []),
  ];
}
