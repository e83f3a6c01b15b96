import type { CardLinks } from "../dataset/links.js";
import type { SetInfo } from "../generated/dataset.js";
import { recent } from "../util/memo.js";

/**
 * A card's face is plain data: text, boxes and signs, which the game's stylesheet gives their looks by class. No part
 * is ever markup, so card text cannot be anything but text in a page.
 */
export type Part = string | Box | Sign;

export type Box = [classes: string, ...parts: Part[]];

/** A symbol, such as one of energy or mana. */
export interface Sign {
  sign: string;
  /** What a screen reader says. */
  label: string;
  text?: string;
}

/** How the site shows a card in one language, and what it can be searched and filtered by. */
export interface CardView {
  title: Part[];
  face: Box;
  /** The printed texts, apart from the name. */
  texts: string[];
  facets: Facets;
  /** The variant's foil, in words. */
  finish?: string;
  /** The address of a picture of the printed card. */
  scan?: string;
  isScanOfficial?: boolean;
}

/** What a card can be filtered by, in English words, under the keys of its game's `facetNames`. */
export type Facets = Partial<Record<string, string[]>>;

export interface Faces<Card> {
  /** What players call the game. */
  game: string;
  /** The label of each facet, by the key that it has in an address. Games that use one key share a filter. */
  facetNames: Record<string, string>;
  /** Its rules apply inside an element that has the game's id as a class. */
  stylesheet: URL;
  /** The name under which a list of sets groups this one, if it has any. */
  seriesOf?(key: string, info: SetInfo): string | undefined;
  viewOf(card: Card, lang: string, info: SetInfo, links: CardLinks): CardView;
}

type Maybe = Part | undefined | false;

export function box(classes: string, ...parts: Maybe[]): Box {
  return [classes, ...parts.filter((part): part is Part => Boolean(part))];
}

/** A box that is left out if there is nothing to put in it. */
export function filled(classes: string, ...parts: Maybe[]): Box | undefined {
  return parts.some(Boolean) ? box(classes, ...parts) : undefined;
}

/** A class for each of some values of a card, which may hold anything: `type-fire` for `FIRE`. */
export function classesFor(prefix: string, ...values: (string | undefined)[]): string {
  const names = values.filter(Boolean).map((value = "") => `${prefix}-${classNameOf(value)}`);
  return names.join(" ");
}

const classNameOf = recent((value: string) => value.toLowerCase().replace(/[^a-z0-9]+/g, "-"));

/** Text in which what stands between braces is a sign, where `signOf` knows it. */
export function withSigns(text: string | undefined, signOf: (code: string) => Part | undefined): Part[] {
  const pieces = text?.split(/\{([^{}]{1,11})\}/) ?? [];
  return pieces.map((piece, at) => (at % 2 ? (signOf(piece) ?? `{${piece}}`) : piece)).filter(Boolean);
}

/** A class that makes the type smaller for each limit that a length passes, as a printer would. */
export function squeezed(length: number, ...limits: number[]): string {
  return `squeeze-${limits.filter((limit) => length > limit).length}`;
}
