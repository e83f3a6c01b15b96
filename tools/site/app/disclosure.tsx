import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import { useSite } from "./site.js";

interface DisclosureProps {
  name: string;
  summary: ComponentChildren;
  startsOpen?: boolean;
  /** Long content is drawn only while it is open. */
  isLong?: boolean;
  children: ComponentChildren;
}

/** It is as the reader left it after Back or a reload. */
export function Disclosure({ name, summary, startsOpen = false, isLong = false, children }: DisclosureProps) {
  const { visit } = useSite().route;
  const [, setToggled] = useState(visit.toggled);
  const isOpen = visit.toggled.includes(name) !== startsOpen;
  return (
    <details
      open={isOpen}
      onToggle={({ currentTarget: { open } }) => {
        visit.toggled = [...visit.toggled.filter((it) => it !== name), ...(open === startsOpen ? [] : [name])];
        setToggled(visit.toggled);
      }}
    >
      <summary>{summary}</summary>
      {(isOpen || !isLong) && children}
    </details>
  );
}
