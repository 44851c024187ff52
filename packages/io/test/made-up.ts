// Made-up numbers in the layout of each publisher.
import { lines, xtbml } from "./helpers.js";

export const hmd = (title, header, ...rows) =>
  lines(
    `${title}\tLast modified: 01 Jan 2024;  Methods Protocol: v6 (2017)`,
    "",
    `  ${header}`,
    ...rows.map((row) => `  ${row}`),
  );

export const HMD_RATES = hmd(
  "England and Wales, Total Population, Death rates (period 1x1), ",
  "Year   Age   Female   Male   Total",
  "2020   108   0.7   0.8   0.72",
  "2020   109   1.2   0.9   1.1",
  "2020   110+   6.0   .   6.0",
);

export const WPP = lines(
  "SortOrder,LocID,Notes,ISO3_code,Location,VarID,Variant,Time,MidPeriod,SexID,Sex,AgeGrp,AgeGrpStart,AgeGrpSpan,mx,px,Sx",
  ...[
    [1, "AAA", "Atlantis"],
    [2, "", '"Isles, North"'],
    [3, "", '"Isles, North"'],
  ].flatMap(([id, iso, name]) =>
    ["0,0,1", "1-Jan,1,1", "2+,2,-1"].map(
      (age) => `${id},${id},a,${iso},${name},2,Medium,2020,2020.5,2,Female,${age},0.0${id},0.9,0.8`,
    ),
  ),
);

export const HLD = lines(
  "Country,Region,Residence,Ethnicity,SocDem,Version,Ref-ID,Year1,Year2,TypeLT,Sex,Age,AgeInt,m(x),q(x),e(x),e(x)Orig",
  ...["1,1", "1,2", "2,2"].flatMap((kind) =>
    ["0,1,0.1,0.09,50,50.1", "1,99,0.02,1,50,."].map(
      (row) => `ATL,0,0,0,0,1,12.10,1950,1952,${kind},${row}`,
    ),
  ),
);

export const EUROSTAT = lines(
  "freq,indic_de,sex,age,geo\\TIME_PERIOD\t2019 \t2020 ",
  "A,DEATHRATE,F,Y1,AT\t0.002 \t0.003 ep",
  "A,DEATHRATE,F,Y2,AT\t: \t0.004 ",
  "A,DEATHRATE,F,Y_GE2,AT\t0.02 \t: c",
  "A,DEATHRATE,F,Y_GE3,AT\t: \t0.05",
  "A,DEATHRATE,F,Y_LT1,AT\t0.01b\t0.02 ",
  "A,PROBSURV,F,Y_LT1,AT\t0.99 \t0.98 ",
);

export const WHO_JSON = JSON.stringify({
  value: ["YEARS05PLUS", "YEARS00-01", "YEARS01-04"].map((age, i) => ({
    Id: i,
    IndicatorCode: "LIFE_0000000029",
    SpatialDim: "ATL",
    TimeDim: 2019,
    Dim1Type: "SEX",
    Dim1: "SEX_FMLE",
    Dim2Type: "AGEGROUP",
    Dim2: `AGEGROUP_${age}`,
    Dim3Type: null,
    Value: "0",
    NumericValue: [0.02, 0.01, 0.001][i],
  })),
});

export const SELECT_XML = xtbml(
  { name: "Made up - Female, ANB" },
  [["Age", "Duration"], { 40: { 1: "", 2: 0.002 }, 41: { 1: 0.0015, 2: 0.0025 } }],
  [["Age", "Duration"], { 42: 0.003, 43: 0.004, 44: 1 }],
);

export const SELECT_CSV = lines(
  'Table Name:,"Made up - Female, ANB",',
  "Content Type:,Insured Lives Mortality,",
  "",
  "Table # ,1,",
  '"Row, Column (if applicable)->AxisName:",Age,Duration',
  "Row\\Column,1,2",
  "40,,0.002",
  "41,0.0015,0.0025",
  "",
  "Table # ,2,",
  '"Row, Column (if applicable)->AxisName:",Age,',
  "Row\\Column,1,",
  "42,0.003,",
  "43,0.004,",
  "44,1,",
);
