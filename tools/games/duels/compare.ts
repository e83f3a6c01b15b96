import type { Difference } from "../../dataset/stored-game.js";
import { groupBy, unique } from "../../util/collections.js";
import { differingFields } from "../../util/json/fields.js";
import { hasText, type DuelsCard, type Tag } from "./card.js";
import { COMMENTS, contentOf, fieldsOf, isOrderField, kindOf, withoutIndents } from "./fields.js";
import { languageOf, standardTag } from "./languages.js";

/** A tag on the sides that have it. */
type Pair = [before: Tag | undefined, after: Tag | undefined];

/** Beyond this many possible pairs, tags of one kind are paired in their order. */
const MOST_PAIRS = 2500;

export function compare(before: DuelsCard, after: DuelsCard): Difference[] {
  const [old, present] = [fieldsOf(before), fieldsOf(after)];
  const differing = differingFields(present, old);
  if (differing.length === 0) return [];

  function differencesIn([was, now]: Pair): Difference[] {
    const tag = now ?? was;
    if (!tag) return [];
    const code = tag.name === "LOCALISED_TEXT" ? languageOf(tag) : "";
    const isLone = !was || !now;
    if (isLone && tag.children.length > 0) {
      const xml = withoutIndents((now ? after : before).source.slice(tag.start, tag.end));
      return [difference(tag.path, was && xml, now && xml)];
    }
    const names = unique([now, was].flatMap((side) => [...(side?.attributes.keys() ?? [])]));
    const attributes = names
      .filter((name) => !code || name !== "LanguageCode")
      .map((name) => difference([...tag.path, name], was?.attributes.get(name), now?.attributes.get(name)));
    // A tag that came or went with nothing in it still has to show.
    const content = (side: Tag | undefined) =>
      side && (hasText(side) || (isLone && attributes.length === 0)) ? contentOf(side) : undefined;
    const text = difference(tag.path.length > 0 ? tag.path : [tag.name], content(was), content(now));
    const own = code ? { ...text, field: tag.path.slice(0, -1).join("."), lang: standardTag(code) } : text;
    const changed = [...attributes, own].filter((change) => change.before !== change.after);
    return was && now ? [...changed, ...childPairs(was, now, differencesIn).flatMap(differencesIn)] : changed;
  }

  const inTags = differencesIn([before.root, after.root]);
  // An ability or a step that came or went changes their order too, which then goes without saying.
  const hasNewShape = before.tags.length !== after.tags.length && inTags.length > 0;
  const overall = differing.filter((field) => field === COMMENTS || (isOrderField(field) && !hasNewShape));
  return [...inTags, ...overall.map((field) => difference(field.split("."), old.get(field), present.get(field)))];
}

function difference(path: Difference["path"], before: unknown, after: unknown): Difference {
  return { path, before, after, field: path.join("."), isReference: false };
}

/** Tags of one kind line up in their order, unless one came or went. Then the most alike are paired first. */
function childPairs(before: Tag, after: Tag, differencesIn: (pair: Pair) => unknown[]): Pair[] {
  const byKind = ({ children }: Tag) => groupBy(children, ({ path }) => kindOf(path.at(-1)));
  const [old, present] = [byKind(before), byKind(after)];
  return unique([...present.keys(), ...old.keys()]).flatMap((kind): Pair[] => {
    const [olds = [], news = []] = [old.get(kind), present.get(kind)];
    if (olds.length === news.length || olds.length * news.length > MOST_PAIRS) {
      return Array.from({ length: Math.max(olds.length, news.length) }, (_, index) => [olds[index], news[index]]);
    }
    const candidates = olds.flatMap((was) => news.map((now) => ({ was, now, cost: differencesIn([was, now]).length })));
    const [partners, left] = [new Map<Tag, Tag>(), new Set(olds)];
    for (const { was, now } of candidates.sort((a, b) => a.cost - b.cost)) {
      if (!partners.has(now) && left.delete(was)) partners.set(now, was);
    }
    return [...[...left].map((was): Pair => [was, undefined]), ...news.map((now): Pair => [partners.get(now), now])];
  });
}
