import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import { useSite } from "./site.js";

interface DisclosureProps {
  name: string;
  summary: string;
  /** Long content is drawn only while it is open. */
  isLong?: boolean;
  children: ComponentChildren;
}

/** It is open again after Back or a reload. */
export function Disclosure({ name, summary, isLong = false, children }: DisclosureProps) {
  const { visit } = useSite().route;
  const [, setOpened] = useState(visit.opened);
  const isOpen = visit.opened.includes(name);
  return (
    <details
      open={isOpen}
      onToggle={({ currentTarget: { open } }) => {
        visit.opened = [...visit.opened.filter((it) => it !== name), ...(open ? [name] : [])];
        setOpened(visit.opened);
      }}
    >
      <summary>{summary}</summary>
      {(isOpen || !isLong) && children}
    </details>
  );
}
