import { listAt, valueAt } from "../../util/json/value.js";

/** What Back or a reload returns to, beyond the address. */
export interface Visit {
  scroll: number;
  batches: number;
  /** The names of the disclosures that the reader has opened, or closed if they start open. */
  toggled: string[];
  /** The address of the link by which the reader left. */
  exit?: string | null;
}

const visits = new Map<unknown, Visit>();

const keyOf = (id: unknown) => `visit ${String(id)}`;

/** `id` is that of an entry in the browser's history. */
export function visitWith(id: unknown): Visit {
  const visit = visits.get(id) ?? stored(id);
  visits.set(id, visit);
  return visit;
}

/** For when the page is unloaded. */
export function storeVisits(): void {
  try {
    for (const [id, visit] of visits) {
      if (visit.scroll > 0 || visit.toggled.length > 0) sessionStorage.setItem(keyOf(id), JSON.stringify(visit));
      else sessionStorage.removeItem(keyOf(id));
    }
  } catch {
    // A browser may refuse all storage. A reload then starts at the top.
  }
}

function stored(id: unknown): Visit {
  let saved: unknown;
  try {
    saved = JSON.parse(sessionStorage.getItem(keyOf(id)) ?? "null");
  } catch {
    // As above.
  }
  const numberAt = (key: string) => Number(valueAt(saved, key) ?? 0);
  return {
    scroll: numberAt("scroll"),
    batches: numberAt("batches") || 1,
    toggled: listAt(saved, "toggled").map(String),
  };
}

/** Scrolls to a place, and again as the page grows towards it, until the reader takes over. It gives a way to stop. */
export function returnTo(scroll: number): () => void {
  const stopped = new AbortController();
  const observer = new ResizeObserver(approach);
  function stop(): void {
    observer.disconnect();
    stopped.abort();
  }
  function approach(): void {
    scrollTo(0, scroll);
    if (scrollY >= scroll - 1) stop();
  }
  observer.observe(document.body);
  for (const type of ["wheel", "pointerdown", "keydown"]) addEventListener(type, stop, { signal: stopped.signal });
  approach();
  return stop;
}
