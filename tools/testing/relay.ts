import { once } from "node:events";
import { createServer } from "node:http";
import { json } from "node:stream/consumers";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";
import { runInProcess } from "./command-line.js";

const CLIENT = fileURLToPath(new URL("relay-client.js", import.meta.url));

/**
 * Gives the words by which a shell script runs the command line inside this process, which spares it the launcher's
 * start. The command first reads all of its standard input, so the script's own must be closed.
 */
export async function startRelay() {
  const server = createServer(async (request, response) => {
    const { args, input, ...options } = await json(request);
    const failed = (error) => ({ status: 70, stdout: "", stderr: error.stack });
    const result = await runInProcess(args, { ...options, input: Buffer.from(input, "base64") }).catch(failed);
    response.end(JSON.stringify(result));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => server.close());
  return `'${process.execPath}' '${CLIENT}' ${server.address().port}`;
}
