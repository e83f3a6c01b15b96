import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";
import { afterAll, beforeAll, expect, onTestFinished } from "vitest";
import { site } from "../index.js";
import { serveFolder } from "../site/serve.js";
import { workspace } from "./workspace.js";

const QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"];

function findChromium() {
  const folders = process.env.PATH.split(delimiter);
  const onPath = ["chromium", "google-chrome", "chromium-browser"].flatMap((name) =>
    folders.map((folder) => join(folder, name)),
  );
  const found = process.env.CHROMIUM || onPath.find((path) => existsSync(path));
  if (!found) throw new Error("Install Chromium, or set CHROMIUM to its path.");
  return found;
}

/**
 * Builds a site from some files, and serves it from a subfolder for the tests of one file. `open` gives a page at an
 * address in it. A test fails if its page logs an error or asks another host for anything, unless it takes that from
 * `page.complaints`.
 */
export function browsing(files, options = {}) {
  let browser, base, remove;
  beforeAll(async () => {
    const space = workspace(files, (removal) => (remove = removal));
    await site({ root: space.root, out: space.path("www/some folder"), ...options });
    base = `${await serveFolder(space.path("www"), 0)}some%20folder/`;
    browser = await chromium.launch({ executablePath: findChromium(), args: QUIET });
  });
  afterAll(async () => {
    await browser?.close();
    remove();
  });

  return async function open(hash = "", settings = {}) {
    const page = await browser.newPage({ locale: "en-US", ...settings });
    const complaints = [];
    page.on("console", (message) => complaints.push(message.text()));
    page.on("pageerror", (error) => complaints.push(error.message));
    await page.route(
      (url) => !url.href.startsWith(base),
      (route) => {
        complaints.push(route.request().url());
        return route.fulfill({ contentType: "image/svg+xml", body: '<svg xmlns="http://www.w3.org/2000/svg"/>' });
      },
    );
    onTestFinished(async () => {
      await page.close();
      expect(complaints).toEqual([]);
    });
    await page.goto(base + hash);
    return Object.assign(page, { complaints });
  };
}

export const hashOf = (page) => decodeURIComponent(new URL(page.url()).hash);

/** Waits until the elements that a selector finds have these texts. */
export function expectTexts(page, selector, texts) {
  return expect.poll(() => page.locator(selector).allTextContents()).toEqual(texts);
}

export const expectCards = (page, ...names) => expectTexts(page, "main .grid:not(.foils) .caption strong", names);
