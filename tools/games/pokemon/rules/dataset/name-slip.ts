import { hash } from "node:crypto";
import { isAsImported } from "../../../../dataset/record.js";
import { addTo, groupBy, joinGroups } from "../../../../util/collections.js";
import { lazy } from "../../../../util/memo.js";
import { quote } from "../../../../util/wording.js";
import type { DatasetRule, Evidence, Problem } from "../../../rule.js";
import type { SoundCard } from "../../check-schema.js";
import { fold } from "../../gameplay.js";
import { entriesOf, problemOf, relatedAt, subjectAt } from "../support/card-rule.js";
import type { CheckedCard } from "../support/checked-card.js";
import { alikeIn, printingsAmong, rereadRequest, type RereadChecked } from "../support/comparable.js";
import { PLAYED_KINDS } from "../support/kinds.js";
import { namesOn, withoutMechanicHyphens } from "../support/names.js";
import { betterTwins, slipKeys } from "../support/slips.js";

interface Named {
  /** The foils that say the same. */
  ids: string[];
  lang: string;
  /** In the order of `namesOn`. */
  names: string[];
}

/** By a digest of the language and all that the cards play by, but for their names. */
type Notes = Map<string, Named[]>;

export const nameSlip: DatasetRule<Notes> = {
  id: "name-slip",
  severity: "warning",
  scope: "dataset",
  doc: "A card does not equal another but for one mistyped letter in its name, or in that of an attack or Ability. Names that are both on other cards too, or that differ in a digit, a sign or a single-letter word, are different names.",
  notesOn(set) {
    const notes: Notes = new Map();
    for (const foils of alikeIn(set)) {
      const [{ card, file, doubtful }] = foils;
      if (!card.text || doubtful.length > 0) continue;
      const key = hash("md5", file.lang + withoutNames(card), "base64");
      const names = namesOn(card).map(({ name }) => name);
      addTo(notes, key, { ids: foils.map((foil) => foil.file.id), lang: file.lang, names });
    }
    return notes;
  },
  check(sets, _dataset, evidence) {
    const groups = joinGroups(sets);
    const differing = [...groups.values()].flatMap((alike) =>
      (alike[0]?.names ?? []).flatMap((name, at) =>
        alike.some(({ names }) => names[at] !== name) ? { alike, at } : [],
      ),
    );
    const known = lazy(() => knownNames(groups));
    const isKnown = (card: Named, at: number) => known()(card, at);
    const doubtful = differing.filter(({ alike, at }) => !alike.every((card) => isKnown(card, at)));
    return rereadRequest(
      doubtful.flatMap(({ alike }) => alike.flatMap(({ ids }) => ids)),
      (reread) => doubtful.flatMap(({ alike, at }) => slipsAt(at, alike, { isKnown, reread, evidence })),
    );
  },
};

/** It is worked out for every card, and `gameplayKey` would take several times as long. */
function withoutNames(card: SoundCard): string {
  const { subtype, stage, stage_text: line, hp, types, weakness, resistance, retreat } = card;
  const entries = entriesOf(card, ...PLAYED_KINDS).map(({ entry: { kind, text, cost, damage } }) =>
    [kind, text, cost, damage?.amount, damage?.suffix].join("|"),
  );
  return fold([subtype, stage, line, hp, types, weakness?.types, resistance?.types, retreat, ...entries].join("|"));
}

/** The letters that a slip can be in, and then the rest: "Unown A" and "Unown B" are two names, and so are 2 and 3. */
function spelling(name: string): string {
  const marks = /(?<![\p{L}'’])\p{L}(?!\p{L})|[\p{N}\p{S}]/gu;
  const composed = withoutMechanicHyphens(name.normalize());
  return `${fold(composed.replace(marks, ""))}\t${fold(composed.match(marks)?.join("") ?? "")}`;
}

/** Whether a name is on cards that play differently, and so is hardly a slip. */
function knownNames(groups: Notes): (card: Named, at: number) => boolean {
  // Each is folded once, though it is on many cards.
  const byLanguage = new Map<string, Map<string, Named[] | null>>();
  for (const group of groups.values()) {
    for (const { lang, names } of group) {
      const onlyIn = byLanguage.get(lang) ?? new Map<string, Named[] | null>();
      byLanguage.set(lang, onlyIn);
      for (const name of names) note(onlyIn, name, group);
    }
  }
  const folded = new Map<string, Named[] | null>();
  for (const [lang, onlyIn] of byLanguage)
    for (const [name, group] of onlyIn) note(folded, `${lang} ${fold(name)}`, group);
  return ({ lang, names }, at) => folded.get(`${lang} ${fold(names[at] ?? "")}`) === null;
}

/** Keeps the one group that a name is in, or null once it is in two. */
function note<Group>(onlyIn: Map<string, Group | null>, name: string, group: Group | null): void {
  const other = onlyIn.get(name);
  if (other !== group) onlyIn.set(name, other === undefined ? group : null);
}

interface Context {
  isKnown: ReturnType<typeof knownNames>;
  reread: RereadChecked;
  evidence: Evidence;
}

function slipsAt(at: number, alike: readonly Named[], { isKnown, reread, evidence }: Context): Problem[] {
  const byNames = groupBy(alike, ({ names }) => names.map(spelling).join("\n"));
  const pathIn = ({ card }: CheckedCard) => namesOn(card)[at]?.path ?? [];
  const spellings = [...byNames.values()].map((cards, order) => {
    const ids = cards.flatMap((card) => card.ids);
    const compared = lazy(() => reread(ids));
    const some = (test: (it: CheckedCard) => boolean) => Number(compared().some(test));
    // As where other facts differ. The first that tells two spellings apart decides.
    const merits = lazy(() => [
      -some((it) => evidence.isAccepted(it.file, subjectAt(it.file, pathIn(it)))),
      Number(isKnown(cards[0], at)),
      printingsAmong(ids),
      -some((it) => evidence.worstAt(it.file, pathIn(it)) !== undefined),
      some((it) => isAsImported(it.set, it.file, pathIn(it))),
      -order,
    ]);
    return { card: cards[0], compared, merits };
  });
  const slips = betterTwins(
    spellings,
    ({ card }) => {
      const names = card.names.map(spelling);
      const [letters = "", marks = ""] = names[at]?.split("\t") ?? [];
      return slipKeys(letters).map((key) => [key, marks, ...names.toSpliced(at, 1)].join("\t"));
    },
    (a, b) =>
      a
        .merits()
        .map((merit, rank) => (b.merits()[rank] ?? 0) - merit)
        .find(Boolean) ?? 0,
  );
  return [...slips].flatMap(([slip, right]) => {
    const [model] = right.compared();
    if (!model || (isKnown(slip.card, at) && isKnown(right.card, at))) return [];
    const nameIn = ({ card }: CheckedCard) => quote(namesOn(card)[at]?.name);
    return slip.compared().map((checked) =>
      problemOf(checked.file, {
        path: pathIn(checked),
        message: `The name is ${nameIn(checked)} here, but ${nameIn(model)} on ${model.file.id}, which plays the same in all else.`,
        hint: "Check the spelling on both printed cards. While the names differ, they do not count as reprints.",
        related: [relatedAt(model.file, pathIn(model))],
      }),
    );
  });
}
