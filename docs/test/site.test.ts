import { exec } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from "vitest";
import {
  hasBrowser,
  launchBrowser,
  seriousViolations,
  watchPage,
} from "../../tooling/test/browser.js";
import { ROOT, SITE, writtenPages } from "../site/places.js";
import { serveSite } from "../site/serve.js";

const built = (page) => readFileSync(join(SITE, page), "utf8");

// The build fails on a dead link.
beforeAll(() => promisify(exec)("npm run docs", { cwd: ROOT }), 400_000);

it("has each package's README, functions and comments", () => {
  const page = built("api/parametric-laws.html");
  for (const text of ["Laws of mortality: evaluate", 'id="definelaw"', "A law of your own"])
    expect(page).toContain(text);
});

it("has every page in its navigation", () => {
  for (const page of writtenPages().filter((name) => !name.endsWith("index.md")))
    expect(built(page.replace(/[^/]+$/, "index.html"))).toContain(
      `link" href="/${page.replace(".md", ".html")}"`,
    );
});

describe.skipIf(!hasBrowser)("in a browser", () => {
  let browser = null;
  let server = null;
  beforeAll(async () => {
    [browser, server] = await Promise.all([launchBrowser(), serveSite(0)]);
  }, 120_000);
  afterAll(() => Promise.all([browser?.close(), server?.close()]));

  /** A page that may log no error and ask no other site for anything. */
  async function visit(path, options) {
    const [address] = server.resolvedUrls.local;
    const page = await browser.newPage(options);
    const seen = watchPage(page);
    onTestFinished(async () => {
      await page.close();
      expect(seen.errors).toEqual([]);
      expect(seen.requests.filter((url) => !url.startsWith(address))).toEqual([]);
    });
    await page.goto(address + path, { waitUntil: "networkidle" });
    return page;
  }

  it.each([
    ["", "Kannisto", "/laws.html"],
    ["", "lt_abridged2single", "/from-r.html"],
    ["", "completeness-low", "/errors.html"],
    ["", "fitPclm", "/api/degrouping.html"],
    ["id/", "kelengkapan", "/id/census.html"],
  ])("searches from /%s for %s", async (start, word, target) => {
    const page = await visit(start);
    await page.locator(".DocSearch-Button").click();
    await page.locator("#localsearch-input").fill(word);
    await page.locator(`.results a[href^="${target}"]`).first().click();
    await page.waitForURL((url) => url.pathname === target);
  });

  it.each([
    ["", "light", 1400],
    ["id/census.html", "dark", 360],
    ["laws.html", "dark", 1400],
    ["api/diagnostics.html", "light", 360],
  ])("shows /%s, %s and %i wide, with no serious violation", async (path, colorScheme, width) => {
    const page = await visit(path, { colorScheme, viewport: { width, height: 800 } });
    expect(await seriousViolations(page)).toEqual([]);
    expect(await page.evaluate("document.documentElement.scrollWidth")).toBeLessThanOrEqual(width);
  });
});
