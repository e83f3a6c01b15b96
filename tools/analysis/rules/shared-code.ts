import type { CardSet } from "../../dataset/dataset.js";
import { looseName } from "../../dataset/loose-name.js";
import { codesOf } from "../../dataset/set-summary.js";
import type { DatasetRule, Problem } from "../../games/rule.js";
import { pack, unpack, type Packed } from "../../io/packed.js";
import { addTo, groupBy, groupsBy, unique } from "../../util/collections.js";
import { START, type Place } from "../../util/problem.js";
import { listOf } from "../../util/wording.js";

/** A code that `find` and deck lists take for a set. */
interface SetCode {
  code: string;
  key: string;
  /** Whether `set.json` gives it, rather than the cards' icon or the folder's name. */
  isDeclared: boolean;
  place: Place;
  /** The titles of the set's cards, by their loose numbers. */
  titles: Packed<Map<string, string[]>>;
}

export const sharedCode: DatasetRule<SetCode[]> = {
  id: "shared-code",
  severity: "warning",
  scope: "dataset",
  doc: "No two sets answer to one code and number. A set's codes are its `code`, its `aliases`, its key and the code on its icon. Sets with different numbers may share one.",
  notesOn: setCodesOf,
  check: (uses) => groupsBy(uses.flat(), ({ code }) => code).flatMap(clashesAmong),
};

function setCodesOf(set: CardSet): SetCode[] {
  const { key, game, info, infoFile, cards } = set;
  const file = (infoFile ?? cards[0])?.path;
  if (game.identity.hasFixedNames || file === undefined) return [];
  const titles = new Map<string, string[]>();
  for (const { name, value } of cards) {
    const number = looseName(game.identity.printingOf(name));
    const title = value === undefined ? value : game.identity.titleOf(value);
    if (title !== undefined && !titles.get(number)?.includes(title)) addTo(titles, number, title);
  }
  const [codes, packed] = [unique(codesOf(set).map((it) => it.toUpperCase())), pack(titles)];
  return codes.map((it) => {
    const alias = (info.aliases ?? []).findIndex((other) => other.toUpperCase() === it);
    const path = info.code?.toUpperCase() === it ? ["code"] : alias >= 0 ? ["aliases", alias] : undefined;
    const place = infoFile && path ? infoFile.at(path) : { file, ...START };
    return { code: it, key, isDeclared: path !== undefined, place, titles: packed };
  });
}

function clashesAmong(uses: readonly SetCode[]): Problem[] {
  if (uses.length < 2) return [];
  const unpacked = uses.map((use) => ({ ...use, titles: unpack(use.titles) }));
  const owners = new Map<string, (typeof unpacked)[number]>();
  // A set that has the code only by its icon or its key is the one to blame.
  return unpacked
    .toSorted((a, b) => Number(b.isDeclared) - Number(a.isDeclared))
    .flatMap((use) => {
      const shared = [...use.titles].flatMap(([number, titles]) => {
        const owner = owners.get(number);
        if (!owner) owners.set(number, use);
        // A stray copy of a card brings its icon along, and is reported as a duplicate.
        const isCopy = owner?.titles.get(number)?.some((title) => titles.includes(title));
        return owner && (!isCopy || (owner.isDeclared && use.isDeclared)) ? { number, owner } : [];
      });
      const listingOf = ({ number }: { number: string }) => `${use.code} ${number.toUpperCase()}`;
      return [...groupBy(shared, ({ owner }) => owner)].map(([owner, some]) => ({
        ...use.place,
        message: `The sets ${owner.key} and ${use.key} both answer to the code ${use.code}, so a deck list cannot tell their cards apart at ${listOf(some.map(listingOf), "and", 4)}.`,
        hint: 'Give one of them a "code" of its own in set.json, and check its "aliases" and its cards\' "set_icon".',
        related: [{ file: owner.place.file, line: owner.place.line }],
      }));
    });
}
