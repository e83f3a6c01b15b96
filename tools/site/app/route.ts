import { useLayoutEffect, useState } from "preact/hooks";
import { valueAt } from "../../util/json/value.js";
import { retry } from "./files.js";
import { storeVisits, visitWith, type Visit } from "./visits.js";

/** All of the site's state, as in `#/set/sv3-5?lang=it-IT`. */
export interface Route {
  steps: string[];
  params: Params;
  visit: Visit;
  /** A control keeps the focus, where a link hands it to the new page. */
  cause: "start" | "link" | "control";
}

export type Params = Partial<Record<string, string>>;

let current: Route;
let onChange: ((route: Route) => void) | undefined;

export function startRouting(): void {
  history.scrollRestoration = "manual";
  arrive(location.hash, "start");
  addEventListener("popstate", () => {
    arrive(location.hash, "link");
  });
  addEventListener("pagehide", () => {
    current.visit.scroll = scrollY;
    storeVisits();
  });
}

export function useRoute(): Route {
  const [route, setRoute] = useState(current);
  useLayoutEffect(() => {
    onChange = setRoute;
  }, []);
  return route;
}

export function hrefOf(steps: readonly string[], params: Params = {}): string {
  const query = new URLSearchParams(Object.entries(params).flatMap(([key, value]) => (value ? [[key, value]] : [])));
  return `#/${steps.map(encodeURIComponent).join("/")}${query.toString() && `?${query.toString()}`}`;
}

/** For a control. Typing replaces the present entry of the history, so that Back does not undo it letter by letter. */
export function go(href: string, method: "pushState" | "replaceState"): void {
  const id = Math.random();
  record(method, id, href);
  show(href, "control", id);
}

function arrive(hash: string, cause: Route["cause"]): void {
  const id = valueAt(history.state, "visit") ?? Math.random();
  record("replaceState", id);
  show(hash, cause, id);
}

function record(method: "pushState" | "replaceState", visit: unknown, href?: string): void {
  try {
    history[method]({ visit }, "", href);
  } catch {
    // Safari refuses very many changes in a short time. The next one brings the address up to date.
  }
}

function show(hash: string, cause: Route["cause"], id: unknown): void {
  const [, path = "", query] = /^#?([^?]*)\??(.*)$/s.exec(hash) ?? [];
  if (cause !== "start") {
    current.visit.scroll = scrollY;
    current.visit.exit = document.activeElement?.getAttribute("href");
  }
  retry();
  current = {
    steps: path.split("/").flatMap(decodeSteps),
    params: Object.fromEntries(new URLSearchParams(query)),
    visit: visitWith(id),
    cause,
  };
  onChange?.(current);
}

/** An id may also come encoded as a whole, slashes included. */
function decodeSteps(text: string): string[] {
  try {
    return decodeURIComponent(text).split("/").filter(Boolean);
  } catch {
    return [text];
  }
}
