import { once } from "node:events";
import { createServer } from "node:http";
import { afterEach, expect, onTestFinished, test, vi } from "vitest";
import { serve } from "../testing/server.js";
import { workspace } from "../testing/workspace.js";
import { bytesOf, download } from "./download.js";

afterEach(() => vi.unstubAllEnvs());

const fetchText = (url, options) => download(new URL(url), async (body) => String(await bytesOf(body, 100)), options);

async function answering(status, headers) {
  const site = await serve(workspace().root);
  site.interfere = (_name, response) => response.writeHead(status, headers).end();
  return site;
}

test.each([
  [429, {}, 10],
  [429, { "retry-after": "300" }, 300],
  [403, { "retry-after": "90" }, 90],
])("after %d with %j, it waits %d seconds", async (status, headers, seconds) => {
  const [site, stop] = [await answering(status, headers), new AbortController()];
  const onRetry = vi.fn(() => stop.abort());
  await expect(fetchText(`${site.origin}/a`, { onRetry, signal: stop.signal })).rejects.toThrow();
  expect(onRetry.mock.calls).toEqual([[expect.stringContaining(String(status)), seconds]]);
});

test("it does not ask again before the server's time, if that is too long to wait", async () => {
  const site = await answering(429, { "retry-after": "3600" });
  await expect(fetchText(`${site.origin}/a`)).rejects.toThrow(/429 .*asks to wait 60 minutes/);
  expect(site.requests).toEqual(["a"]);
});

test("it goes through the proxy that the environment names, except to the hosts that it exempts", async () => {
  const site = await serve(workspace({ a: "Direct" }).root);
  const proxy = createServer(({ url }, response) => response.end(`Proxied ${url}`));
  await once(proxy.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => proxy.close());
  vi.stubEnv("http_proxy", `http://127.0.0.1:${proxy.address().port}`);
  vi.stubEnv("no_proxy", "");
  expect(await fetchText(`${site.origin}/a`)).toBe(`Proxied ${site.origin}/a`);
  vi.stubEnv("no_proxy", "127.0.0.1");
  expect(await fetchText(`${site.origin}/a`)).toBe("Direct");
  vi.stubEnv("http_proxy", "not an address");
  await expect(fetchText(`${site.origin}/a`)).rejects.toThrow(/HTTP_PROXY/);
});
