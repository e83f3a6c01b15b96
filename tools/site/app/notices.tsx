import type { ComponentChildren } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { useSite } from "./site.js";

export function useTitle(title: string | undefined): void {
  useLayoutEffect(() => {
    document.title = title ? `${title} · Cardstock` : "Cardstock";
  }, [title]);
}

/** A page's heading, which is also the title of its tab. `drawn` stands for the text where that has symbols. */
export function PageTitle({ children, drawn }: { children: string; drawn?: ComponentChildren }) {
  useTitle(children);
  return <h1>{drawn ?? children}</h1>;
}

export function Loading() {
  return <p class="notice loading">Loading…</p>;
}

export function NotFound({ what, name }: { what: string; name: string }) {
  const { link } = useSite();
  return (
    <div class="notice">
      <PageTitle>{`There is no such ${what}`}</PageTitle>
      <p>
        <code>{name}</code> is not in this dataset.
      </p>
      <a class="button" href={link([])}>
        See all sets
      </a>
    </div>
  );
}
