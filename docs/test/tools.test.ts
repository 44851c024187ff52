import { describe, expect, it } from "vitest";
import { allMessages, messagesIn } from "../site/codes.js";
import { fillPage, refreshPage } from "../site/fill.js";
import { linkFaults } from "../site/links.js";
import { blocksOf, tableRows } from "../site/markdown.js";
import { commandsOf } from "../site/sample-folder.js";
import { relink } from "../site/stage.js";
import { runnable } from "./modules.js";
import { PAGES } from "./pages.js";

const fence = (info, code) => `\`\`\`${info}\n${code}\n\`\`\`\n\n`;

describe("links", () => {
  const faultsOf = (html) =>
    linkFaults(
      new Map([
        ["/id/index.html", `<html><body><h2 id="é">É</h2>${html}</body></html>`],
        ["/laws.html", '<html><body><h2 id="losses">Losses</h2></body></html>'],
        ["/logo.svg", ""],
      ]),
    );

  it.each(["../laws.html#losses", "/id/", "#%C3%A9", "/logo.svg", "https://www.mortality.org"])(
    "accepts %s",
    (link) => expect(faultsOf(`<a href="${link}">x</a>`)).toEqual([]),
  );

  it.each([
    ['<a href="laws.html">x</a>', "no such file"],
    ['<a href="/laws.html#loss">x</a>', "no such anchor"],
    ['<a href="#losses">x</a>', "no such anchor"],
    ['<img src="/app.png">', "no such file"],
    ['<script src="//example.org/x.js"></script>', "an outside request"],
    ['<link href="https://example.org/x.css">', "an outside request"],
  ])("refuses %s", (html, fault) => {
    expect(faultsOf(html)).toEqual([expect.stringContaining(fault)]);
  });

  it("leads from the repository's files to the site's pages, but not within code", () => {
    expect(relink("packages/io/README.md", "[a](../../docs/files.md#ages) `f[0](x)`")).toBe(
      "[a](/files.md#ages) `f[0](x)`",
    );
    expect(relink("docs/app.md", "![a](public/app.png) [b](../packages/io/README.md#x)")).toBe(
      "![a](/app.png) [b](/api/io.md#x)",
    );
    expect(relink("docs/a.md", "[a](../tooling/b.mts)")).toBe("[a](/source/tooling/b.mts.txt)");
  });
});

describe("codes", () => {
  it("reads each severity and each wording", () => {
    const source = 'const B = "Two."; warning(x ? "grave" : "note", "doubt", y ? "One." : B);';
    expect(messagesIn("a.ts", source)).toEqual([
      { code: "doubt", kinds: ["grave", "note"], template: "One." },
      { code: "doubt", kinds: ["grave", "note"], template: "Two." },
    ]);
  });

  it("refuses a code that it cannot read", () => {
    expect(() => messagesIn("a.ts", 'hayatError(name, "Wrong.")')).toThrow("a.ts");
  });

  it("holds those that the guides name", () => {
    const tables = PAGES.flatMap(
      ({ text }) => text.match(/^\| (Warning|Codes) +\|.*(\n\|.*)+/gm) ?? [],
    );
    const named = tables
      .flatMap((table) => tableRows(table).flatMap(([codes]) => [...codes.matchAll(/`(.+?)`/g)]))
      .map(([, code]) => code);
    expect(named.length).toBeGreaterThan(20);
    expect(allMessages().map(({ code }) => code)).toEqual(expect.arrayContaining(named));
  });
});

describe("samples", () => {
  it("joins continued lines and drops comments", () => {
    const [block] = blocksOf(fence("sh", "# Why\nhayat fit a.csv \\\n  --law gompertz  # note"));
    expect(commandsOf(block)).toEqual(["hayat fit a.csv --law gompertz"]);
  });

  it("holds a value to the digits of its comment", () => {
    const run = (code) => () => new Function(runnable(code))();
    expect(run('Math.PI; // 3.14\n[1, 2].map(Number); // [1, 2]\nString(1); // "1"')).not.toThrow();
    for (const code of ["Math.PI; // 3.15", "if (true) Math.PI; // 3.0 years", "Number.NaN; // 0"])
      expect(run(code)).toThrow("The sample says");
  });

  it("replaces a stale output by what the command prints", async () => {
    const page = [
      fence("csv a.csv", "age,mx\n60+,0.05"),
      fence("sh", "npm start -- table a.csv"),
      "<!-- output -->\n\n",
      fence("text", "stale"),
    ].join("");
    const filled = await fillPage(page, () => "");
    expect(filled).toMatch(/^60\+ .* 20\.00$/m);
    expect(filled).not.toContain("stale");
  });

  it("draws the named chart, from what an earlier sample wrote", async () => {
    const page = [
      fence("sh", "hayat table apps/cli/examples/riyana-table-1.csv --out t.csv"),
      fence("sh", "hayat table t.csv"),
      "<!-- chart survivors: A <b> -->\n",
    ].join("");
    const charts = [];
    const filled = await fillPage(page, (svg) => `/${charts.push(svg)}.svg`);
    expect(charts).toEqual([expect.stringContaining("<title>Survivors")]);
    expect(filled).toMatch(/<img src="\/1.svg" alt="Across: Age.* width="720".*A &#60;b&#62;/);
  });

  it("refreshes a stale copy, and leaves a true excerpt", async () => {
    const page = (stored) =>
      `${fence("csv a.csv", "age,mx\n60+,0.05")}${fence("sh", "hayat table a.csv")}<!-- output -->\n\n${fence("text", stored)}`;
    const excerpt = page("age n mx qx ax lx dx Lx Tx ex\n…");
    expect(await refreshPage(excerpt)).toBe(excerpt);
    expect(await refreshPage(page("60+ 19.00"))).toMatch(/^60\+ .* 20\.00$/m);
  });

  it("fails on a command that fails", async () => {
    const page = `${fence("sh", "hayat table missing.csv")}<!-- output -->\n`;
    await expect(fillPage(page, () => "")).rejects.toThrow("missing.csv");
  });
});
