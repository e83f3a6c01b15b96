import type { Command } from "commander";
import { preferring, REPORT_LANGUAGE } from "../../dataset/report-language.js";
import { findCards, type FindReport } from "../../search/find.js";
import type { FoundCard } from "../../search/search-entries.js";
import { groupsBy } from "../../util/collections.js";
import { count } from "../../util/wording.js";
import { conclude, withFormat, type CommonFlags } from "../command.js";
import { listOption } from "../options.js";
import { tableLines } from "../output/lines.js";
import { withProgress } from "../output/progress.js";
import { spaced, styled, type Line } from "../output/style.js";

const HELP = `
A name matches in any language, whatever its case, accents and punctuation. If a name and a number disagree,
the number wins and the report says so. The exit code is 1 if nothing is found.

  cardstock find MEW EN 025/165
  cardstock find tcgplayer:1234`;

export function define(command: Command): void {
  withFormat(command)
    .argument("<query...>", 'such as "salameche", "MEW 25", "4 Pikachu MEW 25 PH" or "sv3pt5-25"')
    .addOption(listOption("--lang <languages>", 'only cards in these languages, such as "en-US,it"'))
    .addHelpText("after", HELP)
    .action(async (words: string[], flags: CommonFlags & { lang?: string[] }) => {
      const report = await withProgress((onStep) => findCards({ ...flags, query: words.join(" "), onStep }));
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
  const printings = groupsBy(cards, ({ printing }) => printing);
  return [
    ...printings.flatMap((variants) => {
      const lead = preferring(variants, REPORT_LANGUAGE);
      const remarks = ({ name, variantName }: FoundCard) =>
        [name === lead.name ? "" : name, variantName].filter(Boolean).join(", ");
      const rows = variants.map((card) => [card.id, styled("dim", card.file), remarks(card)]);
      return [headingOf(lead), ...tableLines(rows, "  "), ""];
    }),
    ...notes.map((note) => styled("yellow", note)),
    ...(cards.length > 0 ? [`Found ${count(printings.length, "card")} in ${count(cards.length, "file")}.`] : []),
  ];
}
