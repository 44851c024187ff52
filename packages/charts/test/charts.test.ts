import fc from "fast-check";
import { DOMParser } from "linkedom";
import { describe, expect, it, vi } from "vitest";
import { errorOf, expectNear, forAll } from "../../../tooling/test/helpers.js";
import { chartSvg } from "../src/node.js";
import { paint, THEMES } from "../src/palette.js";
import { HOSTILE, samples } from "./samples.js";

const words = { title: "Title", description: "Description" };
const [x, y] = [{ label: "Across" }, { label: "Up" }];
const lines = (series, more = {}) => ({ kind: "series-chart", ...words, x, y, series, ...more });
const drawn = (chart, options) => {
  const svg = new DOMParser().parseFromString(chartSvg(chart, options), "image/svg+xml");
  return (selector) => [...svg.querySelectorAll(selector)];
};
const numbers = (text) => text.match(/-?[\d.]+/g).map(Number);
const texts = (find) => find("text").map(({ textContent }) => textContent);
/** Where the text that reads so is anchored. */
const placeOf = (find, label) =>
  numbers(
    find("text")
      .find(({ textContent }) => textContent === label)
      .getAttribute("transform"),
  );
const boxOf = (rect) =>
  ["x", "y", "width", "height"].map((name) => Number(rect.getAttribute(name)));

describe("lines and points", () => {
  it("stand at the ticks of their values, on a log scale too", () => {
    const find = drawn(
      lines([{ x: [20, 40, 80], y: [0.001, 0.05, 0.2] }], { y: { ...y, scale: "log" } }),
    );
    const ticks = [
      ["20", "0.001"],
      ["40", "0.05"],
      ["80", "0.2"],
    ].flatMap(([across, up]) => [placeOf(find, across)[0], placeOf(find, up)[1]]);
    expectNear(numbers(find(`g[stroke="${paint(0)}"] path`)[0].getAttribute("d")), ticks, 0, 0.02);
  });

  it("break at a null and at what a log scale cannot show, and keep a lone value", () => {
    const series = [{ x: [0, 1, 2, 3, 4, 5, 6], y: [1, 2, null, 3, 0, 4, 5] }];
    const find = drawn(lines(series, { y: { ...y, scale: "log" } }));
    expect(
      find(`g[stroke="${paint(0)}"] path`)[0]
        .getAttribute("d")
        .match(/M/g),
    ).toHaveLength(3);
    expect(find(`g[fill="${paint(0)}"] circle`)).toHaveLength(1);
  });

  it("lie with the first series on top, and give series of one name one key", () => {
    const find = drawn(lines(["a", "b", "a"].map((name) => ({ name, x: [0, 1], y: [0, 1] }))));
    const strokes = find('g[stroke^="#"]').map((line) => line.getAttribute("stroke"));
    expect(strokes).toEqual([2, 1, 0].map(paint));
    expect(texts(find).filter((text) => /^[ab]$/.test(text))).toEqual(["a", "b"]);
  });
});

describe("axes", () => {
  const ticksOf = (values, axis, lang) =>
    texts(drawn(lines([{ x: [7, 7], y: values }], { y: { ...y, ...axis }, lang }))).join(" ");

  it.each([
    [[0.1, 0.4], {}, "en", "0.10 0.15 0.20"],
    [[0.1, 0.4], {}, "id", "0,10 0,15 0,20"],
    [[0, 100_000], {}, "id", "10.000 20.000"],
    [[0, 1.5e12], {}, "id", "0 0,2 triliun 0,4 triliun"],
    [[2e6, 2.001e6], {}, "en", "2,000,000 2,000,100"],
    [[1950, 2020], { format: "whole" }, "en", "1950 1960"],
    [[-0.5, 0.5], { format: "percent" }, "en", "−10% 0% 10%"],
    [[0.001, 1], { scale: "log" }, "en", "0.001 0.002 0.005 0.01"],
    [[1e-9, 1e-7], { scale: "log" }, "en", "1e−9 2e−9 5e−9 1e−8"],
  ])("write %j with %j in %s", (values, axis, lang, expected) => {
    expect(ticksOf(values, axis, lang)).toContain(expected);
  });
});

it("stacks gains above zero and losses below", () => {
  const series = [3, -2, 1].map((value) => ({ y: [value] }));
  const find = drawn({ kind: "bar-chart", ...words, x, y, from: [10], to: [20], series });
  const at = (tick) => placeOf(find, tick)[1];
  const spans = find("g rect")
    .map(boxOf)
    .map(([, top, , height]) => [top, top + height]);
  expectNear(
    spans,
    [
      [at("3"), at("0")],
      [at("0"), at("−2")],
      [at("4"), at("3")],
    ],
    0,
    0.02,
  );
});

describe("a ranking", () => {
  const ranking = (value, more) => ({
    kind: "ranking-chart",
    ...words,
    x,
    labels: value.map((_, i) => `Area ${i}`),
    series: [{ value }],
    ...more,
  });
  const names = (find) => texts(find).filter((text) => /Area|others/.test(text));

  it.each([
    [undefined, [2, 3, 0, 1]],
    ["ascending", [0, 3, 2, 1]],
    ["given", [0, 1, 2, 3]],
  ])("in the order %s keeps each name beside its value", (order, expected) => {
    const find = drawn(ranking([60, null, 70, 64], { order }));
    expect(names(find)).toEqual(expected.map((i) => `Area ${i}`));
    const point = find("circle").find(({ textContent }) => textContent === "Area 3: 64");
    expectNear(
      ["cx", "cy"].map((name) => Number(point.getAttribute(name))),
      [placeOf(find, "64")[0], placeOf(find, "Area 3")[1]],
      0,
      0.02,
    );
  });

  it("of 514 areas draws them all, names the two ends, and fits a page", () => {
    const find = drawn(ranking(Array.from({ length: 514 }, (_, i) => i)));
    expect(find("circle")).toHaveLength(514);
    expect([0, 15, 16].map((place) => names(find)[place])).toEqual([
      "Area 513",
      "Area 0",
      "498 others",
    ]);
    expect(Number(find("svg")[0].getAttribute("height"))).toBeLessThan(800);
  });

  it("of 200,000 rows stays a small file", () => {
    const value = Array.from({ length: 200_000 }, (_, i) => Math.sin(i));
    expect(chartSvg(ranking(value)).length).toBeLessThan(200_000);
  });
});

it("colours a heat map's cells as its key says, and leaves a missing one blank", () => {
  const find = drawn({
    kind: "heat-map",
    ...words,
    x,
    y,
    xEdges: [10, 20, 30],
    yEdges: [100, 200, 300],
    values: [
      [-3, 3],
      [null, -3],
    ],
    colour: { label: "Residual", scale: "diverging" },
  });
  const key = find('rect[height="10"]').map((box) => box.getAttribute("fill"));
  const cells = (fill) => numbers(find(`path[fill="${fill}"]`)[0].getAttribute("d"));
  const cell = (left, bottom) => {
    const [x1, x2] = [left, left + 10].map((tick) => placeOf(find, String(tick))[0]);
    const [y1, y2] = [bottom, bottom + 100].map((tick) => placeOf(find, String(tick))[1]);
    return [x1, y1, x2, y2, x1];
  };
  expectNear(cells(key[1]), [...cell(10, 100), ...cell(20, 200)], 0, 0.02);
  expectNear(cells(key.at(-1)), cell(10, 200), 0, 0.02);
  expect(find('g[shape-rendering="crispEdges"] path')).toHaveLength(2);
});

describe.each(samples(HOSTILE))("a $kind", (chart) => {
  it("keeps markup in its labels as text", () => {
    const find = drawn(chart, { width: 4000 });
    expect(find("script, img, style, [onerror], [id], [href]")).toEqual([]);
    expect(texts(find).join()).toContain("<script>window.broken=1</script>");
    expect(chartSvg(chart)).not.toMatch(/[\p{Cc}\p{Cs}]/u);
  });

  it("is one image with its text alternative", () => {
    const find = drawn({ ...chart, ...words, subtitle: "Female" });
    expect(find('svg[role="img"]')[0].getAttribute("aria-label")).toBe(
      "Title: Female. Description",
    );
    expect(find("[aria-label]")).toHaveLength(1);
  });
});

it("draws any numbers without NaN, and prints nothing", () => {
  const warn = vi.spyOn(console, "warn");
  const value = fc.oneof(
    fc.constantFrom(0, 1, null, Number.NaN, Infinity),
    fc.double({ min: -1e30, max: 1e30 }),
    fc.integer({ min: -3, max: 2030 }),
  );
  const look = fc.record({
    label: fc.constant("Axis"),
    scale: fc.constantFrom("linear", "log"),
    format: fc.constantFrom(undefined, "whole", "percent"),
  });
  const cases = fc.tuple(
    fc.array(value, { maxLength: 5 }),
    look,
    fc.integer({ min: 280, max: 900 }),
  );
  forAll(
    cases,
    ([values, axis, width]) => {
      const places = values.map((_, i) => i);
      const colour = { label: "Colour", scale: width % 3 === 0 ? "diverging" : axis.scale };
      const charts = [
        lines([{ x: places, y: values }], {
          y: axis,
          bands: [{ x: places, lower: values, upper: places }],
        }),
        {
          kind: "bar-chart",
          ...words,
          x,
          y,
          from: places,
          to: places.map((i) => i + 1),
          series: [{ y: values }],
        },
        {
          kind: "ranking-chart",
          ...words,
          x: axis,
          labels: places.map(String),
          series: [{ value: values }],
        },
        {
          kind: "heat-map",
          ...words,
          x,
          y,
          xEdges: [0, 1],
          yEdges: [...places, 5],
          values: [values],
          colour,
        },
      ];
      for (const chart of charts)
        expect(chartSvg(chart, { width })).not.toMatch(/NaN|Infinity|∞|undefined|⚠/);
    },
    150,
  );
  expect(warn).not.toHaveBeenCalled();
  warn.mockRestore();
});

it.each([
  [lines([{ x: [0, 1], y: [1] }]), {}, "length-mismatch"],
  [{ ...samples()[2], labels: ["one"] }, {}, "length-mismatch"],
  [{ ...samples()[3], xEdges: [0, 1] }, {}, "length-mismatch"],
  [{ ...words, kind: "pie" }, {}, "invalid-option"],
  [lines([{ x: [0], y: [1], colour: "url(#x)" }]), {}, "invalid-option"],
  [lines([{ x: [0], y: [1], style: "wavy" }]), {}, "invalid-option"],
  [lines([]), { width: 100 }, "invalid-option"],
  [lines([]), { theme: "pink" }, "invalid-option"],
])("refuses what it cannot draw truly (%#)", (chart, options, code) => {
  expect(errorOf(() => chartSvg(chart, options)).code).toBe(code);
});

describe("the palette", () => {
  const linear = (hex) =>
    [1, 3, 5]
      .map((at) => Number.parseInt(hex.slice(at, at + 2), 16) / 255)
      .map((part) => (part <= 0.04045 ? part / 12.92 : ((part + 0.055) / 1.055) ** 2.4));
  const times = (matrix, colour) =>
    matrix.map((row) => row.reduce((total, weight, i) => total + weight * colour[i], 0));
  const TO_XYZ = [
    [0.4339, 0.3762, 0.1899],
    [0.2126, 0.7152, 0.0722],
    [0.0177, 0.1095, 0.8728],
  ];
  const lab = (colour) => {
    const [fx, fy, fz] = times(TO_XYZ, colour).map((part) => Math.cbrt(Math.max(0.009, part)));
    return [116 * fy - 16, 500 * (fx - fy), 200 * (fy - fz)];
  };
  // Machado, Oliveira and Fernandes (2009), at full severity.
  const SIGHTS = {
    protanopia: [
      [0.152286, 1.052583, -0.204868],
      [0.114503, 0.786281, 0.099216],
      [-0.003882, -0.048116, 1.051998],
    ],
    deuteranopia: [
      [0.367322, 0.860646, -0.227968],
      [0.280085, 0.672501, 0.047413],
      [-0.01182, 0.04294, 0.968881],
    ],
    tritanopia: [
      [1.255528, -0.076749, -0.178779],
      [-0.078411, 0.930809, 0.147602],
      [0.004733, 0.691367, 0.3039],
    ],
  };
  const nearestPair = (colours, sight) => {
    const seen = colours.map((hex) => lab(times(sight, linear(hex))));
    const gap = (a, b) => Math.hypot(...a.map((part, i) => part - b[i]));
    return Math.min(...seen.flatMap((a, i) => seen.slice(0, i).map((b) => gap(a, b))));
  };
  const colours = [0, 1, 2, 3, 4, 5].map(paint);

  it.each(Object.keys(SIGHTS))("stays apart from itself and both backgrounds with %s", (name) => {
    const grounds = [THEMES.light.background, THEMES.dark.background];
    expect(nearestPair([...colours, ...grounds], SIGHTS[name])).toBeGreaterThan(12);
  });

  it("passes a test that the usual red and green fail", () => {
    expect(nearestPair(["#d62728", "#2ca02c"], SIGHTS.deuteranopia)).toBeLessThan(12);
  });
});
