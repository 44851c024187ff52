// Real downloads, which are no part of the repository, against the values that stand in them.
import { readFileSync } from "node:fs";
import { groupRole, joinDatasets, openDataset } from "@hayat/io";
import { describe, expect, it } from "vitest";
import { hasSharedData, sharedPath } from "../../../tooling/shared-folder.js";
import { buildTables } from "../src/index.js";

const listing =
  hasSharedData && JSON.parse(readFileSync(sharedPath("samples/expected.json"), "utf8"));
const samples = listing ? (listing.files ?? listing) : [{ file: "the samples" }];
const open = (file) => openDataset(readFileSync(sharedPath(`samples/${file}`)), { file });
const MEASURES = { "annuity due": "annuity", "population (thousands)": "population" };

function isGroup({ group, sex }, where) {
  const time = Object.entries(group).find(([column]) =>
    /^(year|period)$/.test(groupRole(column)),
  )?.[1];
  const years = where.years ? [...new Set(where.years)].join("-") : (where.sheet ?? where.year);
  return (
    (!where.sex || sex === where.sex) &&
    (!years || time === `${years}${where.territory === "before" ? "-" : ""}`) &&
    (!where.place || Object.values(group).includes(where.place)) &&
    (!where.typeLT || group.TypeLT === String(where.typeLT))
  );
}

describe.skipIf(!hasSharedData).each(samples)("$file", ({ file, checks, tables }) => {
  it("gives the values that it holds", async () => {
    const { series } = await open(file);
    expect(series.filter(({ kind }) => kind !== "series")).toEqual([]);
    expect(series).toHaveLength(tables ?? series.length);
    for (const { where, quantity, value } of checks) {
      const label = JSON.stringify(where);
      const [found, other] = series.filter((one) => isGroup(one, where));
      expect(other, label).toBeUndefined();
      // A group with no value at all is left out.
      if (!found && value === null) continue;
      if (where.duration) {
        const { issueAge, qx } = found.select;
        expect(
          qx[issueAge.indexOf(where.issueAge ?? where.rowAge)][where.duration - 1],
          label,
        ).toBe(value);
        continue;
      }
      const row = found.age.indexOf(where.age);
      expect(found.values[MEASURES[quantity] ?? quantity][row], label).toBe(value);
      if (where.width) expect(found.age[row + 1] - where.age, label).toBe(where.width);
      if (where.open) expect([found.last, row], label).toEqual(["open", found.age.length - 1]);
    }
  });

  it("gives a table for each group that has the data, with the publisher's e0", async () => {
    const dataset = await open(file);
    const { results } = await buildTables(dataset);
    for (const [index, { values, decimals }] of dataset.series.entries()) {
      expect(results[index].ok).toBe(Boolean(values.mx ?? values.qx ?? values.lx));
      if (!results[index].ok || !values.ex) continue;
      const allowed = values.ax || values.Lx ? 0.03 + 0.5 * 10 ** -decimals.ex : 0.1;
      expect(Math.abs(results[index].value.table.ex[0] - values.ex[0])).toBeLessThan(allowed);
    }
  });
});

it.skipIf(!hasSharedData).each([
  ["hmd/AUS.Deaths_1x1.txt", "hmd/AUS.Exposures_1x1.txt", 30],
  ["national/iceland-deaths-MAN05221.csv", "national/iceland-population-MAN02008.csv", 50],
])("joins %s to its exposures", async (deaths, exposures, count) => {
  const { results } = await buildTables(joinDatasets([await open(deaths), await open(exposures)]));
  expect(results.filter(({ ok }) => ok)).toHaveLength(count);
});

it.skipIf(!hasSharedData).each(["t17", "t428"])("reads %s alike from XML and CSV", async (name) => {
  const [xml, csv] = (await Promise.all([open(`soa/${name}.xml`), open(`soa/${name}.csv`)])).map(
    ({ series }) => series[0],
  );
  expect({ ...csv, file: xml.file, rows: xml.rows }).toEqual(xml);
});
