import { once } from "node:events";
import { createServer, type Server } from "node:http";
import sirv from "sirv";
import { causeOf, UsageError } from "../util/errors.js";
import { valueAt } from "../util/json/value.js";

const HOST = "127.0.0.1";
const USUAL_PORT = 4173;
const ANY_PORT = 0;

/** Serves a folder to this machine alone until the process ends, and gives its address. */
export async function serveFolder(folder: string, port: number | undefined): Promise<string> {
  // With `dev` it reads the disk at each request, so a site that is built again shows at once.
  const files = sirv(folder, { dev: true, etag: true });
  const server = createServer((request, response) => {
    // GitHub Pages does the same, so an app can be tried against this server.
    response.setHeader("Access-Control-Allow-Origin", "*");
    files(request, response);
  });
  await listen(server, port === undefined ? [USUAL_PORT, ANY_PORT] : [port]);
  return `http://${HOST}:${String(valueAt(server.address(), "port"))}/`;
}

async function listen(server: Server, [port, ...others]: number[]): Promise<void> {
  try {
    await once(server.listen(port, HOST), "listening");
  } catch (error) {
    if (others.length > 0) return listen(server, others);
    throw new UsageError(`Cannot serve on port ${String(port)}: ${causeOf(error)}. Choose another with --port.`);
  }
}
