import { useState } from "preact/hooks";
import { FaceOf, type OpenCard } from "./relatives.js";

/** The face, and on request a scan. That is the only thing that the site loads from another host. */
export function Picture({ card }: { card: OpenCard }) {
  const [state, setState] = useState<"drawn" | "scan" | "failed">("drawn");
  const { scan = "", isScanOfficial, name } = card.view;
  const what = isScanOfficial ? "official scan" : "scan";
  const host = /^https?:\/\/(?:[^/?#\\]*@)?([^/?#\\]+)/i.exec(scan)?.[1];
  return (
    <div class="picture">
      <FaceOf card={card} view={card.view} />
      {host && (
        <p class="choices scan-choice">
          <button
            class="button"
            onClick={() => {
              setState(state === "scan" ? "drawn" : "scan");
            }}
          >
            {state === "scan" ? `Hide the ${what}` : `Show the ${what}`}
          </button>
          <span class="muted" role="status">
            {state === "failed" ? `The scan did not load from ${host}.` : `Loads from ${host}`}
          </span>
        </p>
      )}
      {state === "scan" && (
        <img
          src={scan}
          alt={`The ${what} of ${name}`}
          referrerpolicy="no-referrer"
          onError={() => {
            setState("failed");
          }}
        />
      )}
    </div>
  );
}
