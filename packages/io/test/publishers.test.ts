import { describe, expect, it } from "vitest";
import { codes, errorOf } from "../../../tooling/test/helpers.js";
import { improvementScale, joinDatasets, readDataset } from "../src/index.js";
import { brief, lines, xtbml } from "./helpers.js";
import { EUROSTAT, HLD, HMD_RATES, hmd, SELECT_CSV, SELECT_XML, WHO_JSON, WPP } from "./made-up.js";

const read = (text, options) => brief(readDataset(text, options));
const refusal = (text, options) => errorOf(() => readDataset(text, options)).code;
const where = (column, value) => ({ where: [{ column, value }] });

describe("the Human Mortality Database", () => {
  it("names the measure and the country in its title, with any separator", () => {
    for (const text of [
      HMD_RATES,
      HMD_RATES.replace(/ {3}/g, ","),
      HMD_RATES.replace(/ {3}/g, " "),
    ]) {
      const [female, male] = read(text);
      expect(female).toEqual({
        group: "2020 female England and Wales Total Population",
        sex: "female",
        last: "open",
        age: [108, 109, 110],
        mx: [0.7, 1.2, 6],
      });
      expect(male.mx).toEqual([0.8, 0.9, null]);
    }
  });

  it("gives the sex of a life table, and spans and cohorts their own names", () => {
    const table = (kind, year) =>
      readDataset(
        hmd(
          `Atlantis, Life tables (${kind}), Males`,
          "Year  Age  lx  Lx",
          `${year}  0  1000  990`,
          `${year}  1-4  980  3900`,
        ),
      );
    expect(table("period 5x5", "1950-1954").series[0].group).toEqual({
      period: "1950-1954",
      country: "Atlantis",
      sex: "male",
    });
    expect(table("cohort 5x1", "1900").groupColumns).toContain("cohort");
  });

  it("keeps both sides of a change of territory", () => {
    const text = hmd(
      "Atlantis, Population size (1-year)",
      "Year  Age  Female",
      "1959-  110  1",
      "1959+  110  2",
    );
    expect(read(text)).toMatchObject([
      { group: "1959- female Atlantis", last: "open", population: [1] },
      { group: "1959 female Atlantis", population: [2] },
    ]);
  });

  it("matches deaths with the exposures of their own country", () => {
    const file = (title, value) =>
      readDataset(hmd(`${title} (period 1x1)`, "Year  Age  Male", `2020  0  ${value}`));
    const files = [
      file("A, Deaths", 1),
      file("B, Deaths", 2),
      file("B, Exposure to risk", 20),
      file("A, Exposure to risk", 10),
    ];
    expect(brief(joinDatasets(files))).toMatchObject([
      { deaths: [1], exposure: [10] },
      { deaths: [2], exposure: [20] },
    ]);
  });

  it("refuses Lexis triangles", () => {
    expect(
      refusal(hmd("A, Deaths (Lexis triangle)", "Year  Age  Cohort  Male", "2020  0  2020  5")),
    ).toBe("lexis-triangles");
  });
});

describe("the UN", () => {
  it("groups by name, and by code only where names are alike", () => {
    expect(readDataset(WPP).groupColumns).toEqual(["LocID", "Location", "Time", "Sex"]);
    expect(read(WPP, where("ISO3_code", "AAA"))).toEqual([
      {
        group: "Atlantis 2020 Female",
        sex: "female",
        last: "open",
        age: [0, 1, 2],
        mx: [0.01, 0.01, 0.01],
      },
    ]);
  });

  it("has other headings in its workbooks", () => {
    const text = lines(
      "United Nations",
      'Index,Variant,"Region, subregion, country or area *",Location code,Year,Age (x),Age interval (n),"Central death rate m(x,n)","Number of survivors l(x)","Number of deaths d(x,n)","Number of person-years lived L(x,n)"',
      "1,Estimates,Atlantis,1,2020,0,1,0.01,100000,990,99000",
      "2,Estimates,Atlantis,1,2020,1,-1,0.02,99010,99010,4950500",
    );
    expect(read(text)).toMatchObject([
      {
        group: "Atlantis 2020",
        last: "open",
        mx: [0.01, 0.02],
        dx: [990, 99010],
        Lx: [99000, 4950500],
      },
    ]);
  });

  it("counts in thousands", () => {
    const dataset = readDataset(
      "LocID,Location,Time,AgeGrp,DeathMale,DeathTotal\n1,A,2020,0,1.5,2.5",
    );
    expect(brief(dataset)).toMatchObject([
      { sex: "male", deaths: [1.5] },
      { sex: "total", deaths: [2.5] },
    ]);
    expect(codes(dataset)).toEqual(["counts-in-thousands"]);
  });
});

describe("the Human Life-Table Database", () => {
  it("has one table for each type and sex", () => {
    expect(read(HLD).map(({ sex }) => sex)).toEqual(["male", "female", "female"]);
    expect(read(HLD, where("Sex", "1"))).toEqual([
      {
        group: "ATL 0 0 0 0 1 12.10 1 male 1950-1952",
        sex: "male",
        last: "open",
        age: [0, 1],
        mx: [0.1, 0.02],
        qx: [0.09, 1],
        ex: [50, 50],
      },
    ]);
  });
});

describe("the WHO", () => {
  const expected = [
    {
      group: expect.stringContaining("2019"),
      sex: "female",
      last: "open",
      age: [0, 1, 5],
      mx: [0.01, 0.001, 0.02],
    },
  ];
  const rows = (row) =>
    ["AGELT1,0.01", "AGE1-4,0.001", "AGE5PLUS,0.02"].map((cells) => row(...cells.split(",")));
  it.each([
    ["OData", WHO_JSON],
    [
      "codes",
      lines(
        "GHO,YEAR,REGION,COUNTRY,AGEGROUP,SEX,Display Value,Numeric",
        ...rows((age, value) => `LIFE_0000000029,2019,EUR,ATL,${age},FMLE,0,${value}`),
      ),
    ],
    [
      "its portal",
      lines(
        "IndicatorCode,Indicator,Location,Period,Dim1 type,Dim1,Dim1ValueCode,Dim2 type,Dim2,Dim2ValueCode,FactValueNumeric,Value",
        ...rows(
          (age, value) =>
            `LIFE_0000000029,nMx,Atlantis,2019,Sex,Female,FMLE,Age Group,?,${age},${value},0`,
        ),
      ),
    ],
    [
      "years and sexes across",
      '"","","2019","2019"\n"Indicator","Age Group"," Female"," Male"\n"nMx - death rate"," &lt;1 year","0.01"\n"nMx - death rate"," 1-4 years","0.001"\n"nMx - death rate"," 5+ years","0.02"',
    ],
  ])("is read from %s", (_, text) => {
    expect(read(text)).toEqual(expected);
    expect(readDataset(text).readings[0].format).toBe("who");
  });
});

describe("Eurostat", () => {
  it("unpacks the keys, drops the flags, and takes each year's own open age", () => {
    const dataset = readDataset(EUROSTAT);
    expect(brief(dataset)).toEqual([
      { group: "F AT 2019", sex: "female", last: "open", age: [0, 1, 2], mx: [0.01, 0.002, 0.02] },
      {
        group: "F AT 2020",
        sex: "female",
        last: "open",
        age: [0, 1, 2, 3],
        mx: [0.02, 0.003, 0.004, 0.05],
      },
    ]);
    expect(dataset.warnings[0].details.flags).toEqual(["b", "ep"]);
    expect(read(EUROSTAT.replaceAll("\t", ","))).toEqual(brief(dataset));
  });

  it.each([
    [
      "codes",
      "DATAFLOW,LAST UPDATE,freq,indic_de,sex,age,geo,TIME_PERIOD,OBS_VALUE,OBS_FLAG",
      "ESTAT:X(1.0),1/1/24,A,PROBDEATH,M,{},AT,2020,0.5,p",
      "Y_LT1",
      "Y1",
    ],
    [
      "labels",
      "DATAFLOW,freq,indic_de,sex,age,geo,TIME_PERIOD,OBS_VALUE",
      "X,Annual,Probability of dying between exact ages (qx),Males,{},Austria,2020,0.5",
      "Less than 1 year",
      "1 year",
    ],
    [
      "both in one cell",
      "DATAFLOW,indic_de,sex,age,geo,TIME_PERIOD,OBS_VALUE",
      "X,PROBDEATH:Probability,M:Males,{},AT:Austria,2020,0.5",
      "Y_LT1:Less than 1 year",
      "Y1:1 year",
    ],
    [
      "both side by side",
      "STRUCTURE,STRUCTURE_ID,STRUCTURE_NAME,indic_de,Indicator,sex,Sex,age,Age class,geo,Entity,TIME_PERIOD,Time,OBS_VALUE,Observation value",
      "d,X,Life table,PROBDEATH,P,M,Males,{},AT,Austria,2020,,0.5,",
      "Y_LT1,Less",
      "Y1,One",
    ],
  ])("reads SDMX-CSV with %s", (_, header, row, ...ages) => {
    expect(read(lines(header, ...ages.map((age) => row.replace("{}", age))))).toMatchObject([
      { sex: "male", age: [0, 1], qx: [0.5, 0.5] },
    ]);
  });
});

describe("the Society of Actuaries (hard input 36)", () => {
  const byAge = (values) => [["Age"], values];
  it.each([
    ["XTbML", SELECT_XML],
    ["XTbML after a blank line", `\n${SELECT_XML}`],
    ["CSV", SELECT_CSV],
    ["CSV with decimal commas", SELECT_CSV.replaceAll(",", ";").replaceAll("0.", "0,")],
  ])("gives select and ultimate rates from %s, and no 0 for an empty cell", (_, text) => {
    const dataset = readDataset(text);
    expect(brief(dataset)).toEqual([
      { group: "", sex: "female", last: "closed", age: [42, 43, 44], qx: [0.003, 0.004, 1] },
    ]);
    expect(dataset.series[0].select).toEqual({
      issueAge: [40, 41],
      qx: [
        [null, 0.002],
        [0.0015, 0.0025],
      ],
    });
    expect(codes(dataset)).toEqual(["age-nearest-birthday", "select-table"]);
  });

  it("joins an abridged table that is cut in two, and keeps other tables apart", () => {
    expect(read(xtbml({}, byAge({ 0: 0.08, 1: 0.04 }), byAge({ 5: 0.01, 10: 1 })))).toMatchObject([
      { sex: null, age: [0, 1, 5, 10] },
    ]);
    expect(
      read(xtbml({}, byAge({ 50: 0.01, 51: 0.02 }), byAge({ 50: 0.03, 51: 0.04 }))),
    ).toMatchObject([
      { group: "1", qx: [0.01, 0.02] },
      { group: "2", qx: [0.03, 0.04] },
    ]);
  });

  it("knows survivors, and mends one misprint in a long table with a warning", () => {
    const survivors = Object.fromEntries(
      Array.from({ length: 50 }, (_, age) => [age, 1000 - 10 * age]),
    );
    const { series } = readDataset(xtbml({ type: "Life Table" }, byAge({ ...survivors, 20: 780 })));
    expect(series[0].values.lx).toEqual(Object.values(survivors));
    expect(codes(series[0])).toEqual(["survivors-misprinted"]);
  });

  it("knows a scale, by age or by age and year", () => {
    const scale = (table) =>
      improvementScale(readDataset(xtbml({ type: "Projection Scale", name: "Male" }, table)));
    expect(scale(byAge({ 60: 0.015, 61: 0 }))).toEqual({
      kind: "improvement-scale",
      sex: "male",
      age: [60, 61],
      year: null,
      rates: [[0.015], [0]],
    });
    expect(
      scale([["Age", "Year"], { 60: { 2020: -0.01, 2021: 0.02 }, 61: { 2020: 0.03, 2021: 0.04 } }]),
    ).toMatchObject({
      year: [2020, 2021],
      rates: [
        [-0.01, 0.02],
        [0.03, 0.04],
      ],
    });
    expect(errorOf(() => improvementScale(readDataset(SELECT_XML))).code).toBe("not-a-scale");
  });

  it("shows that a table awaits validation", () => {
    expect(
      codes(readDataset(xtbml({ name: "X - PENDING VALIDATION" }, byAge({ 0: 0.1 })))),
    ).toEqual(["table-unvalidated"]);
  });

  it.each([
    ["table-shape-unsupported", xtbml({}, [["Duration"], { 1: 0.1 }])],
    ["table-shape-unsupported", xtbml({}, [["Age", "Duration"], { 40: { 1: 0.1, 2: 0.2 } }])],
    [
      "table-shape-unsupported",
      xtbml({}, [["Age", "Duration", "Year"], { 40: { 1: { 2020: 0.1 } } }]),
    ],
    ["not-mortality", xtbml({ type: "Termination Voluntary" }, byAge({ 40: 0.1 }))],
    ["scaling-unclear", xtbml({ scaling: 3 }, byAge({ 40: 0.1 }))],
    ["invalid-xml", SELECT_XML.slice(0, -30)],
    ["foreign-xml", "<Workbook/>"],
    ["xml-entities", '<!DOCTYPE XTbML [<!ENTITY a "b">]><XTbML>&a;</XTbML>'],
  ])("refuses with %s", (code, text) => {
    expect(refusal(text)).toBe(code);
  });
});
