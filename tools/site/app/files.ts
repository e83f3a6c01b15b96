import { useEffect, useMemo, useReducer } from "preact/hooks";
import { valueAt } from "../../util/json/value.js";
import { fileName, type Files } from "../data.js";

/** Gives a file's content, or undefined while it loads. It throws if the file cannot be had. */
export type Read = <Kind extends keyof Files>(kind: Kind, ...keys: (string | number)[]) => Files[Kind] | undefined;

interface Download {
  done: Promise<void>;
  result?: { file: unknown } | { fault: string };
}

const downloads = new Map<string, Download>();
// The data lies beside the script, wherever the site is put.
const base = new URL(document.currentScript?.getAttribute("src") ?? "", location.href);

/** The component is drawn again whenever a file arrives that it has asked for. */
export function useRead(): Read {
  const [, redraw] = useReducer<number, undefined>((times) => times + 1, 0);
  const awaited = useMemo(() => new Set<Download>(), []);
  useEffect(
    () => () => {
      awaited.clear();
    },
    [],
  );

  return (kind, ...keys) => {
    const name = fileName(kind, ...keys);
    const download = downloads.get(name) ?? start(name);
    const { result } = download;
    if (result && "fault" in result) throw new Error(result.fault);
    if (result) {
      if (isFileOf(kind, result.file)) return result.file.content;
      throw new Error(`The server sent something else for ${name}.`);
    }
    if (!awaited.has(download))
      void download.done.then(() => {
        if (awaited.delete(download)) redraw(undefined);
      });
    awaited.add(download);
    return undefined;
  };
}

const retries = new Set<() => void>();

/** Has every file that failed asked for again, by all that is waiting for that. */
export function retry(): void {
  for (const [name, { result }] of downloads) if (result && "fault" in result) downloads.delete(name);
  for (const listener of retries) listener();
}

/** It gives a way to stop listening. */
export function onRetry(listener: () => void): () => void {
  retries.add(listener);
  return () => retries.delete(listener);
}

function start(name: string): Download {
  const download: Download = {
    done: fetchFile(name).then((result) => {
      download.result = result;
    }),
  };
  downloads.set(name, download);
  return download;
}

async function fetchFile(name: string): Promise<Download["result"]> {
  if (location.protocol === "file:") return { fault: "The site needs a web server. Run: cardstock site --serve" };
  try {
    const response = await fetch(new URL(name, base));
    if (response.status === 404) return { fault: "The site has been updated since you opened it. Reload the page." };
    if (!response.ok) return { fault: `The server answered ${response.status} for ${name}.` };
    return { file: await new Response(response.body?.pipeThrough(new DecompressionStream("gzip"))).json() };
  } catch {
    return { fault: `${name} did not arrive. Check your connection.` };
  }
}

/** The script and its data are built together and share a folder, so a file that says what it is can be believed. */
function isFileOf<Kind extends keyof Files>(kind: Kind, file: unknown): file is { content: Files[Kind] } {
  return valueAt(file, "kind") === kind;
}
