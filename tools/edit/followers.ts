import type { CardFile } from "../dataset/dataset.js";
import { looseName } from "../dataset/loose-name.js";
import type { NamedCard } from "../dataset/resolve-id.js";
import type { Reach } from "../games/editing.js";
import { unique } from "../util/collections.js";
import { UsageError } from "../util/errors.js";
import { listOf, quote } from "../util/wording.js";

/** The variants that an edit may touch. `true` stands for the one that the id names. */
export function selectVariants({ variants, named }: NamedCard, only: readonly string[] | true | undefined): CardFile[] {
  if (only === undefined) return variants;
  if (only === true) {
    if (named) return [named];
    throw new UsageError(`--only without a value needs the id of one variant, such as ${variants[0].id}.`);
  }
  const isNamed = ({ id, path, lang, name }: CardFile, term: string) =>
    [id, path, lang, lang.slice(0, 2), name, `${lang}/${name}`].some((it) => looseName(it) === looseName(term));
  const idle = only.filter((term) => !variants.some((file) => isNamed(file, term)));
  if (idle.length > 0) {
    const known = unique([...variants.map(({ lang }) => lang), ...variants.map(({ name }) => name)]);
    throw new UsageError(
      `No variant of this card is ${listOf(idle.map(quote), "or")}. Choose from ${listOf(known, "and", 16)}.`,
    );
  }
  return variants.filter((file) => only.some((term) => isNamed(file, term)));
}

/** Those of the selected variants that share a field with the named one. */
export function followersOf(
  field: string,
  reach: Reach,
  selected: readonly CardFile[],
  named: CardFile | undefined,
): CardFile[] {
  const groupOf = ({ id, lang }: CardFile) => ({ file: id, language: lang, printing: "" })[reach];
  const followers = selected.filter((file) => !named || groupOf(file) === groupOf(named));
  const scope = `${quote(field)} belongs to one ${reach}`;
  if (named && followers.length === 0) throw new UsageError(`${scope}, and --only leaves out that of ${named.id}.`);
  if (unique(followers.map(groupOf)).length <= 1) return followers;
  const ids = followers.map(({ id }) => id);
  throw new UsageError(`${scope}. Name a variant: ${listOf(ids, "or", 4)}.`);
}
