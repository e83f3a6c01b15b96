import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { basename, join } from "node:path";
import { onTestFinished } from "vitest";

/**
 * Serves a folder on loopback: plainly under `origin`, and under `url` as GitHub serves a release, where each file
 * redirects to an address of its own. `folder` can be changed, and `interfere(name, response)` answers in the server's
 * place if it returns true.
 */
export async function serve(folder) {
  const site = { folder, url: "", requests: [], userAgents: new Set(), interfere: () => false };
  const server = createServer(({ url, headers }, response) => {
    site.userAgents.add(headers["user-agent"]);
    const { pathname, searchParams } = new URL(url, site.url);
    if (pathname.startsWith("/latest/download/")) {
      return response.writeHead(302, { location: `/assets/blob?name=${basename(pathname)}` }).end();
    }
    const name = searchParams.get("name") ?? decodeURIComponent(pathname.slice(1));
    site.requests.push(name);
    if (site.interfere(name, response)) return;
    const path = join(site.folder, name);
    if (existsSync(path)) response.end(readFileSync(path));
    else response.writeHead(404).end();
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  site.origin = `http://127.0.0.1:${server.address().port}`;
  site.url = `${site.origin}/latest/download`;
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  return site;
}
