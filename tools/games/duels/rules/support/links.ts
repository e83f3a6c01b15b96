import { cached } from "../../../../util/memo.js";
import { isAbility, type DuelsCard, type Tag } from "../../card.js";

/** One way in which the tags of an ability refer to each other, with the tags at both ends. */
export interface Link {
  /** The attribute that refers, and the tags that have it. */
  by: string;
  users: Tag[];
  /** The name of the tags that are referred to, the attribute that numbers them, and those tags. */
  to: string;
  id: string;
  definitions: Tag[];
  /** Whether a definition is there only to be referred to. */
  needsUser: boolean;
}

const KINDS = [
  { from: /^TARGET$/, by: "definition", to: "TARGET_DEFINITION", id: "id", needsUser: true },
  { from: /^COST$/, by: "definition", to: "COST_DEFINITION", id: "id", needsUser: true },
  { from: /_ACTION$/, by: "filter_id", to: "FILTER", id: "filter_id", needsUser: true },
  { from: /^AI_SIMPLIFIED_TARGETING$/, by: "compartment", to: "TARGET", id: "compartment", needsUser: false },
];

/** The links in each of a card's abilities. One that lacks a number somewhere cannot be judged. */
export const linksIn = cached(({ root }: DuelsCard): Link[] =>
  root.children.filter(isAbility).flatMap((ability) => {
    const parts = ability.children.flatMap((child) => [child, ...child.children]);
    return KINDS.flatMap(({ from, by, to, id, needsUser }) => {
      const users = parts.filter(
        ({ name, attributes }) => from.test(name) && (name === "TARGET" || attributes.has(by)),
      );
      // A cost that is chosen has a compartment too, and official cards give hints on it.
      const isChosenCost = ({ name, attributes }: Tag) => to === "TARGET" && name === "COST" && attributes.has(id);
      const definitions = parts.filter((tag) => tag.name === to || isChosenCost(tag));
      const numbers = [...users.map((tag) => numberOf(tag, by)), ...definitions.map((tag) => numberOf(tag, id))];
      return numbers.some(Number.isNaN) ? [] : { by, users, to, id, definitions, needsUser };
    });
  }),
);

export function numberOf({ attributes }: Tag, attribute: string): number {
  const value = attributes.get(attribute) ?? "";
  return /^\d+$/.test(value) ? Number(value) : NaN;
}

/** The tags that refer to a number that no definition has. */
export function danglingIn({ by, users, id, definitions }: Link): Tag[] {
  const defined = new Set(definitions.map((tag) => numberOf(tag, id)));
  return users.filter((tag) => !defined.has(numberOf(tag, by)));
}
