import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import {
  chmodSync,
  closeSync,
  existsSync,
  linkSync,
  lstatSync,
  openSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
} from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { describe, expect, it } from "vitest";
import { repositoryRoot } from "../../../tooling/shared-folder.js";
import { hayat, MAIN, scratch } from "./helpers.js";

const BPS = "apps/cli/examples/bps-indonesia-2010.csv";
const SMALL = "age,mx\n60-64,0.01\n65+,0.1\n";
const AGES = [0, 1, ...Array.from({ length: 17 }, (_, i) => 5 + 5 * i)];
const rates = (count) =>
  [
    "area,age,mx",
    ...Array.from({ length: count }, (_, area) =>
      AGES.map(
        (x) => `A${area},${x}${x === 85 ? "+" : ""},${5e-4 + (4e-5 + area / 1e8) * 1.1 ** x}`,
      ),
    ).flat(),
  ].join("\n");
const contents = (path) =>
  Object.fromEntries(readdirSync(path()).map((name) => [name, readFileSync(path(name), "utf8")]));
const isPosix = process.platform !== "win32";

describe("formats", () => {
  it.each([
    ["a.csv", /^sex,age,n,mx/],
    ["a.JSON", /^\{"format":"hayat","version":1,/],
    ["a.xlsx", /^PK/],
    ["a.md", /^# Life table/],
    ["a.txt", /^Population, Life tables \(period 5x1\), Males/],
    ["a.xml", /^<\?xml.*\n<XTbML>/],
    ["a.html", /^<!doctype html>/i],
  ])("follow the ending of %s", (name, start) => {
    const path = scratch();
    const run = hayat(["table", BPS, "--where", "sex=male", "--out", path(name)]);
    expect(run).toMatchObject({ status: 0, stdout: "", stderr: "" });
    expect(Object.keys(contents(path))).toEqual([name]);
    expect(contents(path)[name]).toMatch(start);
  });

  it("are Indonesian, messages too, and read back", () => {
    const input = "tahun,umur,mx\n2020,60,0.01\n2020,65,0.1\n2021,60,\n2021,65,0.1";
    const run = hayat("table - --lang id --format csv --out-decimal comma", input);
    expect(run.stdout).toMatch(/^tahun;umur;n;mx;.*\n2020;60;5;0,01;/);
    expect(run.stderr).toMatch(/^catatan: .*--last.*\nkesalahan: .*baris 4.*\n1 dari 2 kelompok/);
    const back = hayat("table - --lang id", run.stdout);
    expect(back.stdout).toMatch(/\numur .*\n 65\+ .* 10,00\nDisusun dari/s);
    expect(hayat("table missing.csv --lang id").stderr).toMatch(/^kesalahan: .*tidak dapat dibaca/);
  });

  it("give a file and a chart for each value of a column in the name", () => {
    const path = scratch();
    const input = "area,age,mx\n../a,60,0.01\n../a,65+,0.1\nb,60,0.02\nb,65+,0.1";
    const args = ["table", "-", "--out", path("{area}.xml"), "--plot", path("{area}.svg")];
    expect(hayat(args, input).status).toBe(0);
    expect(Object.keys(contents(path)).sort()).toEqual(["_._a.svg", "_._a.xml", "b.svg", "b.xml"]);
    expect(contents(path)["b.svg"]).toMatch(/^<svg/);
    const alike = hayat(
      ["table", "-", "--out", path("{area}.csv")],
      input.replaceAll("\nb,", "\n..:a,"),
    );
    expect([alike.status, readdirSync(path()).length]).toEqual([2, 4]);
  });

  it("come from a stored result as they would from the job", () => {
    const job = "forecast apps/cli/examples/deaths-over-years.csv --horizon 2";
    const stored = hayat(`${job} --format json`).stdout;
    const shown = "--output index --format csv";
    expect(hayat(`show - ${shown}`, stored).stdout).toBe(hayat(`${job} ${shown}`).stdout);
    expect(hayat("show - --format json", stored).stdout).toBe(stored);
    expect(hayat("show -", stored.slice(0, -9))).toMatchObject({ status: 1, stdout: "" });
  });

  it.each([
    ["--out a.pdf", /ends in \.csv/],
    ["--out a.csv --format json", /--format is json, but must be csv/],
    ["--format json --out-decimal comma", /--out-decimal/],
    ["--plot a.png", /\.svg/],
    ["--chart survivors", /needs --plot/],
    ["--out {area}.csv", /\{area\}, which is no group column/],
    ["--format hmd", /differ in sex.*--where.*\{sex\}/],
    ["--threads 0", /--threads/],
  ])("refuse %s", (flags, message) => {
    const run = hayat(`table ${BPS} ${flags}`);
    expect(run).toMatchObject({ status: 2, stdout: "", stderr: expect.stringMatching(message) });
  });
});

describe.skipIf(!isPosix)("an input is never overwritten", () => {
  const FILES = { "in.csv": SMALL, "standard.csv": SMALL };

  it.each([
    ["--out", "soft.csv", symlinkSync, "in.csv"],
    ["--out", "hard.csv", linkSync, "in.csv"],
    ["--plot", "soft.svg", symlinkSync, "in.csv"],
    ["--out", "other.csv", symlinkSync, "standard.csv"],
  ])("by %s %s", (flag, name, link, target) => {
    const path = scratch(FILES);
    link(path(target), path(name));
    const run = hayat([
      "table",
      path("in.csv"),
      "--standard",
      path("standard.csv"),
      flag,
      path(name),
    ]);
    expect([run.status, run.stderr]).toEqual([
      2,
      expect.stringContaining(`${flag} names an input`),
    ]);
    expect(contents(path)).toEqual({ ...FILES, [name]: SMALL });
  });

  it("by a name that is filled in, or through a redirection", () => {
    const input = "area,age,mx\nin,60,0.01\nin,65+,0.1";
    const path = scratch({ "in.csv": input });
    const [from, to] = [openSync(path("in.csv"), "r"), openSync(path("in.csv"), "a")];
    const statuses = [
      [[path("in.csv"), "--out", path("{area}.csv")], "pipe"],
      [["-", "--out", path("in.csv")], [from]],
      [[path("in.csv")], ["ignore", to]],
    ].map(
      ([args, stdio]) => spawnSync(process.execPath, [MAIN, "table", ...args], { stdio }).status,
    );
    [from, to].forEach(closeSync);
    expect([statuses, contents(path)]).toEqual([[2, 2, 2], { "in.csv": input }]);
  });
});

it.skipIf(!isPosix)("writes through a link, keeps permissions, and replaces no device", () => {
  const path = scratch({ "real.csv": "earlier" });
  chmodSync(path("real.csv"), 0o660);
  symlinkSync("real.csv", path("link.csv"));
  symlinkSync("new.csv", path("dangling.csv"));
  spawnSync("mkfifo", [path("pipe.csv")]);
  const reader = openSync(path("pipe.csv"), "r+");
  for (const name of ["link.csv", "dangling.csv", "pipe.csv"])
    expect(hayat(["table", "-", "--out", path(name)], SMALL).status).toBe(0);
  closeSync(reader);
  expect(readFileSync(path("real.csv"), "utf8")).toBe(readFileSync(path("new.csv"), "utf8"));
  expect(statSync(path("real.csv")).mode & 0o777).toBe(0o660);
  expect(lstatSync(path("link.csv")).isSymbolicLink()).toBe(true);
  expect(lstatSync(path("pipe.csv")).isFIFO()).toBe(true);
});

describe.skipIf(!isPosix)("a run that is cut short leaves the earlier file, and one line", () => {
  const ONE_LINE = (words) =>
    expect.stringMatching(new RegExp(`^error: [^\\n]*${words}[^\\n]*\\n$`));
  /** Runs with a script that each thread loads first. */
  const withScript = (path, args, flags = []) =>
    spawnSync(process.execPath, [...flags, "--require", path("script.cjs"), MAIN, ...args], {
      encoding: "utf8",
    });

  it.each(["SIGINT", "SIGTERM"])("on %s while writing", async (signal) => {
    const files = { "in.csv": rates(400), "out.xlsx": "earlier" };
    const path = scratch(files);
    const args = [MAIN, "table", path("in.csv"), "--single", "--out", path("out.xlsx")];
    const child = spawn(process.execPath, args);
    let errors = "";
    child.stderr.on("data", (text) => (errors += text));
    const closed = once(child, "close");
    while (readdirSync(path()).length === 2 && child.exitCode === null) await sleep(5);
    child.kill(signal);
    expect([await closed, errors, contents(path)]).toEqual([[null, signal], "", files]);
  });

  it("when the disk takes only part, as a file or as standard output", () => {
    const files = { "in.csv": rates(3), "out.csv": "earlier" };
    const path = scratch(files);
    const limited = (rest) =>
      spawnSync(
        "sh",
        ["-c", `ulimit -f 1; "$0" "$1" table in.csv ${rest}`, process.execPath, MAIN],
        {
          cwd: path(),
          encoding: "utf8",
        },
      );
    expect(limited("--out out.csv")).toMatchObject({
      status: 1,
      stderr: ONE_LINE("cannot be written"),
    });
    expect(contents(path)).toEqual(files);
    expect(limited("--format csv > part.csv")).toMatchObject({
      status: 1,
      stderr: ONE_LINE("cut short"),
    });
  });

  it.skipIf(!existsSync("/dev/full"))("when the disk is full", () => {
    const full = openSync("/dev/full", "w");
    const options = { input: SMALL, stdio: ["pipe", full, "pipe"], encoding: "utf8" };
    const run = spawnSync(process.execPath, [MAIN, "table", "-"], options);
    closeSync(full);
    expect(run).toMatchObject({ status: 1, stderr: ONE_LINE("the disk is full") });
  });

  it("when the chart fails after the table is written", () => {
    const path = scratch({ "out.csv": "earlier" });
    const flags = ["--out", path("out.csv"), "--plot", path("a.svg"), "--chart", "none"];
    expect(hayat(["table", BPS, ...flags])).toMatchObject({
      status: 2,
      stderr: ONE_LINE("--chart"),
    });
    expect(contents(path)).toEqual({ "out.csv": "earlier" });
  });

  it.each(["process.exit(7)", 'throw new Error("broken")'])("when a worker does %s", (crash) => {
    const script = `if (!require("node:worker_threads").isMainThread) ${crash};`;
    const files = { "script.cjs": script, "out.csv": "earlier" };
    const path = scratch(files);
    const job = ["backtest", "apps/cli/examples/deaths-over-years.csv", "--model", "lee-carter"];
    const run = withScript(path, [...job, "--threads", "2", "--out", path("out.csv")]);
    expect(run).toMatchObject({
      status: 1,
      stderr: ONE_LINE("worker thread stopped.*--threads 1"),
    });
    expect(contents(path)).toEqual(files);
  });

  it("when memory runs out", () => {
    const files = { "in.csv": rates(4000), "script.cjs": "", "out.csv": "earlier" };
    const path = scratch(files);
    const job = ["table", path("in.csv"), "--single", "--threads", "1", "--out", path("out.csv")];
    const run = withScript(path, job, ["--max-old-space-size=40"]);
    expect(run).toMatchObject({ status: 1, stderr: ONE_LINE("needs more than the 40 MB") });
    expect(contents(path)).toEqual(files);
  });

  it("on a fault of Hayat's own", () => {
    const path = scratch({
      "script.cjs": 'Number.prototype.toFixed = () => { throw new TypeError("odd"); };',
    });
    const run = withScript(path, ["table", BPS]);
    expect(run).toMatchObject({
      status: 1,
      stderr: ONE_LINE("fault of its own \\(TypeError: odd"),
    });
  });
});

it("writes its file though nobody reads the warnings", async () => {
  const path = scratch({ "in.csv": "age,mx\n60,0.01\n65,0.1" });
  const child = spawn(process.execPath, [MAIN, "table", path("in.csv"), "--out", path("out.csv")]);
  child.stderr.destroy();
  expect([(await once(child, "close"))[0], existsSync(path("out.csv"))]).toEqual([0, true]);
});

it.each([
  ["price --interest 0.05 --policies", "policies"],
  ["experience apps/cli/examples/pension-fund-deaths.csv --expected", "bps-indonesia-2010"],
])("reads the second file of %s once, so that it can be standard input", (start, name) => {
  const [file, table] = [
    `apps/cli/examples/${name}.csv`,
    start.startsWith("price") ? ` ${BPS}` : "",
  ];
  const piped = hayat(`${start} -${table} --format csv`, readFileSync(join(repositoryRoot, file)));
  expect([piped.status, piped.stdout]).toEqual([
    0,
    hayat(`${start} ${file}${table} --format csv`).stdout,
  ]);
});

it("gives the same bytes on any number of threads", () => {
  const job = "backtest apps/cli/examples/deaths-over-years.csv --model lee-carter --format json";
  const [one, three] = [1, 3].map((threads) => hayat(`${job} --threads ${threads}`));
  expect([three.status, three.stdout, three.stderr]).toEqual([0, one.stdout, one.stderr]);
});

it("loads neither charts, workbooks, translations nor other methods for a table", () => {
  const script = `const vm = require("node:vm");
    vm.Script = class extends vm.Script {
      constructor(source, options) { super(source, options); console.error(this.cachedDataRejected, source); }
    };`;
  const path = scratch({ "script.cjs": script });
  const args = ["--require", path("script.cjs"), MAIN, "table", "-"];
  const { stderr } = spawnSync(process.execPath, args, {
    input: SMALL,
    encoding: "utf8",
    maxBuffer: 2 ** 26,
  });
  expect(stderr).toContain("life-table");
  expect(stderr.match(/^(true|undefined) \(function/gm)).toBeNull();
  for (const mark of [
    "jStat",
    "CholeskyDecomposition=",
    "sharedStrings",
    "Berkas tidak",
    "ljungBox",
    "viewBox",
  ])
    expect(stderr.includes(mark), mark).toBe(false);
});
