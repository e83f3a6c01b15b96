import type { ComponentChildren } from "preact";
import { useLayoutEffect, useErrorBoundary, useState } from "preact/hooks";
import { causeOf } from "../../util/errors.js";
import { onRetry, retry } from "./files.js";
import { PageTitle } from "./notices.js";

interface GuardProps {
  /** How much is lost with the content. All that is around it stays. */
  of?: "page" | "part" | "tile";
  children: ComponentChildren;
}

/** Says why its content cannot be shown, until the reader tries again or goes somewhere else. */
export function Guard({ of = "part", children }: GuardProps) {
  const [cause, setCause] = useState<string>();
  useErrorBoundary((error: unknown) => {
    setCause(causeOf(error));
  });
  useLayoutEffect(() => {
    if (cause === undefined) return;
    return onRetry(() => {
      setCause(undefined);
    });
  }, [cause]);
  if (cause === undefined) return children;
  return (
    <div class={of === "tile" ? "card blank" : "notice"} role={of === "tile" ? undefined : "alert"}>
      {of === "page" && <PageTitle>This cannot be shown</PageTitle>}
      <p>{cause}</p>
      <button class="button" onClick={retry}>
        Try again
      </button>
    </div>
  );
}
