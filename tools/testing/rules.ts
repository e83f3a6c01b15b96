import { expect, test } from "vitest";
import { games } from "../games/index.js";
import { fix } from "../index.js";
import { attack, inLanguage, number, pokemon } from "./cards.js";
import { dataset } from "./workspace.js";

/** A case is one card, which goes where its language and number say, or several cards by their variant ids. */
function datasetOf(cards, infos) {
  if (!cards.card_type) return dataset(printed(cards), infos);
  const name = cards.ext ? "001" : (cards.collector_number?.numerator?.padStart?.(3, "0") ?? "001");
  return dataset(printed({ [`tst/${cards.lang}/${name}`]: cards }), infos);
}

const printed = (cards) =>
  Object.fromEntries(Object.entries(cards).map(([id, card]) => [id, games[0].files.print(card)]));

/**
 * Tests a rule from a table.
 * - `reports`: [cards, message, ids of the files to blame]. No other rule may have anything to say.
 * - `allows`: cards on which no rule has anything to say.
 * - `repairs`: [card, the card after `fix`].
 */
export function testRule(rule, { reports, allows, repairs = [] }) {
  test.each(reports.map(([cards, message, blamed]) => ({ cards, message, blamed })))(
    "reports $message",
    async ({ cards, message, blamed }) => {
      const files = blamed?.map((id) => `cards/${id}.json`) ?? [expect.any(String)];
      const expected = files.map((file) => ({ rule, file, message: expect.stringMatching(message) }));
      expect(await datasetOf(cards).findings()).toMatchObject(expected);
    },
  );
  test.each(Object.entries(allows))("allows %s", async (_name, cards) => {
    expect(await datasetOf(cards).findings()).toEqual([]);
  });
  test.each(repairs)("repairs case %#", async (before, after) => {
    const space = datasetOf(before);
    await fix({ root: space.root });
    expect(space.snapshot()).toEqual(datasetOf(after).snapshot());
  });
}

/** A Pokémon with this text on its attack. */
export const saying = (text, lang = "en-US") => pokemon({ ...inLanguage(lang), text: [attack({ text })] });

/** A set of differently named cards, numbered from 001. Each argument has the changes for one. */
export function setOf(make, ...changes) {
  const names = ["Ash", "Birch", "Cedar", "Damson", "Elm"];
  return Object.fromEntries(
    changes.map((change, index) => {
      const card = make({ collector_number: number(index + 1), ...change });
      return [`tst/${card.lang}/00${index + 1}`, { ...card, name: `${names[index]} ${card.name}` }];
    }),
  );
}

/** The files of card 001, from the changes for each by its language and name, such as "de-DE/001_ph". */
export function printingOf(changesByFile, make = pokemon) {
  const FOILS = { ph: "FLAT_SILVER", ph2: "COSMOS" };
  return Object.fromEntries(
    Object.entries(changesByFile).map(([file, changes]) => {
      const type = FOILS[file.split("_")[1]];
      return [
        `tst/${file}`,
        make({ ...inLanguage(file.split("/")[0]), foil: type && { type, mask: "REVERSE" }, ...changes }),
      ];
    }),
  );
}

/** One card in each of several sets. */
export const acrossSets = (make, ...changes) =>
  Object.fromEntries(
    changes.map((change, index) => [`s${index}/en-US/001`, make({ set_icon: `S${index}_EN`, ...change })]),
  );
