// Hands a call of the command to the server of relay.ts, and ends as the command did.

import { once } from "node:events";
import { request } from "node:http";
import process from "node:process";
import { buffer, json } from "node:stream/consumers";

const [port, ...args] = process.argv.slice(2);
const input = (await buffer(process.stdin)).toString("base64");
const call = request({ host: "127.0.0.1", port, method: "POST", agent: false });
call.end(JSON.stringify({ args, input, cwd: process.cwd(), env: process.env }));
const { status, stdout, stderr } = await json((await once(call, "response"))[0]);
process.stdout.write(stdout);
process.stderr.write(stderr);
process.exitCode = status;
