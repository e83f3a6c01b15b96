import type { Repository, Variant, View } from "../data.js";

const escaped = (path: string) => path.split("/").map(encodeURIComponent).join("/");

export function editUrl({ url, branch, prefix }: Repository, file: string, line?: number): string {
  return `${url}/edit/${escaped(`${branch}/${prefix}${file}`)}${line === undefined ? "" : `#L${line}`}`;
}

/** `card` and `variant` are the ids of fields in the issue form. */
export function reportUrl({ url }: Repository, { id, deckListing }: Variant, view: View, language: string): string {
  const card = [view.name, deckListing].filter(Boolean).join(" ");
  const fields = new URLSearchParams({
    template: "card-mistake.yml",
    title: `Card: ${card}`,
    card: id,
    variant: [language, view.finish].filter(Boolean).join(", "),
  });
  return `${url}/issues/new?${fields.toString()}`;
}

export function releaseUrl({ url }: Repository, version: string | null, name: string): string {
  return `${url}/releases/${version === null ? "latest/download" : `download/v${version}`}/${escaped(name)}`;
}
